import { java, javaClass } from '../../../java/runtime/core/declare';
import { JavaObject } from '../../../java/runtime/lang/object';
import { ContextMenuInfo } from '../../view/listeners';
import type { View } from '../../view/view';

const LIST = 'android.widget.ExpandableListView';

@javaClass(`public interface ${LIST}$OnGroupClickListener`, {
  abstract: { onGroupClick: 'boolean onGroupClick(ExpandableListView parent, View view, int groupPosition, long id)' },
})
export abstract class GroupClickListener extends JavaObject {
  abstract onGroupClick(list: View, row: View | null, group: number, id: bigint): boolean;
}

@javaClass(`public interface ${LIST}$OnChildClickListener`, {
  abstract: {
    onChildClick:
      'boolean onChildClick(ExpandableListView parent, View view, int groupPosition, int childPosition, long id)',
  },
})
export abstract class ChildClickListener extends JavaObject {
  abstract onChildClick(list: View, row: View | null, group: number, child: number, id: bigint): boolean;
}

@javaClass(`public interface ${LIST}$OnGroupExpandListener`, {
  abstract: { onGroupExpand: 'void onGroupExpand(int groupPosition)' },
})
export abstract class GroupExpandListener extends JavaObject {
  abstract onGroupExpand(group: number): void;
}

@javaClass(`public interface ${LIST}$OnGroupCollapseListener`, {
  abstract: { onGroupCollapse: 'void onGroupCollapse(int groupPosition)' },
})
export abstract class GroupCollapseListener extends JavaObject {
  abstract onGroupCollapse(group: number): void;
}

@javaClass(`public static class ${LIST}$ExpandableListContextMenuInfo implements ContextMenu.ContextMenuInfo`)
export class HeldPlace extends ContextMenuInfo {
  @java('public View targetView') targetView: View | null = null;
  @java('public long packedPosition') packedPosition = 0n;
  @java('public long id') id = 0n;
}
