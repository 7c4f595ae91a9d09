import { java, javaClass } from '../../../java/runtime/core/declare';
import { cast } from '../../../java/runtime/core/types';
import { RuntimeException } from '../../../java/runtime/lang/exceptions';
import { Activity } from '../../app/activity';
import type { Bundle } from '../../os/bundle';
import { builtInId } from '../../r';
import { createView } from '../../view/view';
import type { ExpandableListAdapter } from './expandable-adapter';
import { ExpandableListView } from './expandable-list-view';

const LIST_ID = builtInId('android:id/list');
const LISTENERS = ['ChildClick', 'GroupCollapse', 'GroupExpand'].map((name) => `ExpandableListView.On${name}Listener`);

/** An activity around one ExpandableListView, whose listener it is. */
@javaClass(`public class android.app.ExpandableListActivity extends Activity implements ${LISTENERS.join(', ')}`, {
  constructors: 'default',
})
export class ExpandableListActivity extends Activity {
  private list: ExpandableListView | undefined;
  private adapter: ExpandableListAdapter | null = null;

  @java(
    'public boolean onChildClick(ExpandableListView parent, View view, int groupPosition, int childPosition, long id)',
  )
  onChildClick(): boolean {
    return false;
  }

  @java('public void onGroupExpand(int groupPosition)')
  onGroupExpand(): void {}

  @java('public void onGroupCollapse(int groupPosition)')
  onGroupCollapse(): void {}

  @java('public ExpandableListView getExpandableListView()')
  getExpandableListView(): ExpandableListView {
    if (!this.list) {
      const list = createView(ExpandableListView, this);
      list.setId(LIST_ID);
      this.getWindow().setContent(list);
    }
    return this.list!;
  }

  @java('public ExpandableListAdapter getExpandableListAdapter()')
  getExpandableListAdapter(): ExpandableListAdapter | null {
    return this.adapter;
  }

  @java('public void setListAdapter(ExpandableListAdapter adapter)')
  setListAdapter(adapter: ExpandableListAdapter | null): void {
    const list = this.getExpandableListView();
    this.adapter = adapter;
    list.setExpandableAdapter(adapter);
  }

  override onContentChanged(): void {
    const list = cast(this.findViewById(LIST_ID), ExpandableListView);
    if (!list) {
      throw new RuntimeException(
        "Your content must have a ExpandableListView whose id attribute is 'android.R.id.list'",
      );
    }
    const emptyView = this.findViewById(builtInId('android:id/empty'));
    if (emptyView) list.setEmptyView(emptyView);
    list.setOnChildClickListener(this);
    list.setOnGroupExpandListener(this);
    list.setOnGroupCollapseListener(this);
    const hadList = this.list !== undefined;
    this.list = list;
    if (hadList) this.setListAdapter(this.adapter);
  }

  override onRestoreInstanceState(state: Bundle): void {
    this.getExpandableListView();
    super.onRestoreInstanceState(state);
  }
}
