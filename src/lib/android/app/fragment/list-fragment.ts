import { java, javaClass } from '../../../java/runtime/core/declare';
import { lambda } from '../../../java/runtime/core/lambda';
import type { CharSequenceValue } from '../../../java/runtime/lang/char-sequence';
import { IllegalStateException, RuntimeException } from '../../../java/runtime/lang/exceptions';
import type { Context } from '../../content/context';
import type { Bundle } from '../../os/bundle';
import { builtInId } from '../../r';
import { Gravity } from '../../view/gravity';
import type { LayoutInflater } from '../../view/layout-inflater';
import { MATCH_PARENT, WRAP_CONTENT } from '../../view/layout-params';
import { createView, type View } from '../../view/view';
import type { ViewGroup } from '../../view/view-group';
import { GONE, VISIBLE } from '../../view/visibility';
import type { ListAdapter } from '../../widget/adapters/adapter';
import { FrameLayout } from '../../widget/layouts/frame-layout';
import { LinearLayout } from '../../widget/layouts/linear-layout';
import { ListView } from '../../widget/lists/list-view';
import { OnItemClickListener } from '../../widget/lists/listeners';
import { ProgressBar } from '../../widget/progress-bar';
import { TextView } from '../../widget/text-view';
import { CompatFragment, PlatformFragment, type Fragment } from './fragment';
import type { Flavor } from './stage';

const LIST_ID = builtInId('android:id/list');

/** The layout of a ListFragment that brings none of its own. It shows a spinner until it has an adapter. */
class StockLayout {
  readonly root: FrameLayout;
  readonly emptyLabel: TextView;
  private readonly waiting: LinearLayout;
  private readonly content: FrameLayout;

  constructor(context: Context, flavor: Flavor) {
    this.waiting = createView(LinearLayout, context);
    this.waiting.setGravity(Gravity.CENTER);
    const spinner = createView(ProgressBar, context, null, 'progressBarStyleLarge');
    this.waiting.addViewWithSize(spinner, WRAP_CONTENT, WRAP_CONTENT);
    this.emptyLabel = createView(TextView, context);
    this.emptyLabel.setGravity(Gravity.CENTER);
    this.emptyLabel.setVisibility(GONE);
    const list = createView(ListView, context);
    list.setId(LIST_ID);
    this.content =
      flavor === 'platform' ? filledWith(context, list, this.emptyLabel) : filledWith(context, this.emptyLabel, list);
    this.root = filledWith(context, this.waiting, this.content);
    if (flavor === 'platform') this.nameParts();
  }

  private nameParts(): void {
    this.waiting.setId(builtInId('android:id/progressContainer'));
    this.content.setId(builtInId('android:id/listContainer'));
    this.emptyLabel.setId(builtInId('android:id/internalEmpty'));
  }

  showList(isShown: boolean): void {
    this.waiting.setVisibility(isShown ? GONE : VISIBLE);
    this.content.setVisibility(isShown ? VISIBLE : GONE);
  }
}

function filledWith(context: Context, ...children: View[]): FrameLayout {
  const frame = createView(FrameLayout, context);
  for (const child of children) frame.addViewWithSize(child, MATCH_PARENT, MATCH_PARENT);
  return frame;
}

/** The same class is built on each of the two kinds of Fragment. */
function listFragmentOn(Base: new () => Fragment): new () => Fragment {
  class ListFragment extends Base {
    private list: ListView | undefined;
    private adapter: ListAdapter | null = null;
    private stock: StockLayout | undefined;

    override onCreateView(inflater: LayoutInflater, _container: ViewGroup | null, _saved: Bundle | null): View | null {
      this.stock = new StockLayout(inflater.getContext(), this.flavor);
      return this.stock.root;
    }

    override onViewCreated(): void {
      this.getListView();
    }

    override onDestroyView(): void {
      this.list = undefined;
      this.stock = undefined;
      super.onDestroyView();
    }

    @java('public void onListItemClick(ListView list, View view, int position, long id)')
    onListItemClick(_list: ListView, _view: View | null, _position: number, _id: bigint): void {}

    @java('public ListView getListView()')
    getListView(): ListView {
      if (this.list) return this.list;
      const list = this.findList();
      this.list = list;
      const emptyView = list === this.getView() ? null : this.getView()?.findViewById(builtInId('android:id/empty'));
      if (emptyView) list.setEmptyView(emptyView);
      list.setOnItemClickListener(
        lambda(OnItemClickListener, 'onItemClick', (_parent, view, position, id) =>
          this.onListItemClick(list, view, position, id),
        ),
      );
      if (this.adapter) list.setAdapter(this.adapter);
      this.stock?.showList(this.adapter !== null);
      return list;
    }

    @java('public ListAdapter getListAdapter()')
    getListAdapter(): ListAdapter | null {
      return this.adapter;
    }

    @java('public void setListAdapter(ListAdapter adapter)')
    setListAdapter(adapter: ListAdapter | null): void {
      const isFirst = this.adapter === null;
      this.adapter = adapter;
      this.list?.setAdapter(adapter);
      if (isFirst && this.list) this.stock?.showList(true);
    }

    @java('public void setSelection(int position)')
    setSelection(position: number): void {
      this.getListView().setSelection(position);
    }

    @java('public void setEmptyText(CharSequence text)')
    setEmptyText(text: CharSequenceValue | null): void {
      const { emptyLabel } = this.requireStockLayout();
      emptyLabel.setText(text);
      this.getListView().setEmptyView(emptyLabel);
    }

    @java('public void setListShown(boolean shown)')
    @java('public void setListShownNoAnimation(boolean shown)')
    setListShown(isShown: boolean): void {
      this.requireStockLayout().showList(isShown);
    }

    private requireStockLayout(): StockLayout {
      this.getListView();
      if (!this.stock) throw new IllegalStateException("Can't be used with a custom content view");
      return this.stock;
    }

    private findList(): ListView {
      const root = this.getView();
      if (!root) throw new IllegalStateException('Content view not yet created');
      const list = root instanceof ListView ? root : root.findViewById(LIST_ID);
      if (list instanceof ListView) return list;
      throw new RuntimeException(
        list
          ? "Content has view with id attribute 'android.R.id.list' that is not a ListView class"
          : "Your content must have a ListView whose id attribute is 'android.R.id.list'",
      );
    }
  }
  return ListFragment;
}

@javaClass('public class android.app.ListFragment extends Fragment', { constructors: 'default' })
export class PlatformListFragment extends listFragmentOn(PlatformFragment) {}

@javaClass('public class androidx.fragment.app.ListFragment extends Fragment', { constructors: 'default' })
export class CompatListFragment extends listFragmentOn(CompatFragment) {}
