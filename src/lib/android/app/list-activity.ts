import { java, javaClass } from '../../java/runtime/core/declare';
import { lambda } from '../../java/runtime/core/lambda';
import { cast } from '../../java/runtime/core/types';
import { RuntimeException } from '../../java/runtime/lang/exceptions';
import type { Bundle } from '../os/bundle';
import { builtInId } from '../r';
import { createView, type View } from '../view/view';
import type { ListAdapter } from '../widget/adapters/adapter';
import { ListView } from '../widget/lists/list-view';
import { OnItemClickListener } from '../widget/lists/listeners';
import { Activity } from './activity';

const LIST_ID = builtInId('android:id/list');

/** An activity around one ListView: its layout's `@android:id/list`, or else one that fills the screen. */
@javaClass('public class android.app.ListActivity extends Activity', { constructors: 'default' })
export class ListActivity extends Activity {
  private list: ListView | undefined;
  private adapter: ListAdapter | null = null;

  @java('protected void onListItemClick(ListView list, View view, int position, long id)')
  onListItemClick(_list: ListView, _view: View | null, _position: number, _id: bigint): void {}

  @java('public ListView getListView()')
  getListView(): ListView {
    if (!this.list) {
      const list = createView(ListView, this);
      list.setId(LIST_ID);
      this.getWindow().setContent(list);
    }
    return this.list!;
  }

  @java('public ListAdapter getListAdapter()')
  getListAdapter(): ListAdapter | null {
    return this.adapter;
  }

  @java('public void setListAdapter(ListAdapter adapter)')
  setListAdapter(adapter: ListAdapter | null): void {
    const list = this.getListView();
    this.adapter = adapter;
    list.setAdapter(adapter);
  }

  @java('public void setSelection(int position)')
  setSelection(position: number): void {
    this.list?.setSelection(position);
  }

  @java('public int getSelectedItemPosition()')
  getSelectedItemPosition(): number {
    return this.getListView().getSelectedItemPosition();
  }

  @java('public long getSelectedItemId()')
  getSelectedItemId(): bigint {
    return this.getListView().getSelectedItemId();
  }

  override onContentChanged(): void {
    const list = cast(this.findViewById(LIST_ID), ListView);
    if (!list)
      throw new RuntimeException("Your content must have a ListView whose id attribute is 'android.R.id.list'");
    const emptyView = this.findViewById(builtInId('android:id/empty'));
    if (emptyView) list.setEmptyView(emptyView);
    list.setOnItemClickListener(
      lambda(OnItemClickListener, 'onItemClick', (_parent, view, position, id) =>
        this.onListItemClick(list, view, position, id),
      ),
    );
    const hadList = this.list !== undefined;
    this.list = list;
    if (hadList) this.setListAdapter(this.adapter);
  }

  override onRestoreInstanceState(state: Bundle): void {
    this.getListView();
    super.onRestoreInstanceState(state);
  }
}
