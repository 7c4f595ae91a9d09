import { javaClass } from '../../java/runtime/core/declare';
import { JavaObject } from '../../java/runtime/lang/object';
import type { ContextMenu } from '../app/menu/context-menu';
import type { KeyEvent } from './key-event';
import type { MotionEvent } from './motion-event';
import type { View } from './view';

@javaClass('public interface android.view.View$OnClickListener', { abstract: { onClick: 'void onClick(View view)' } })
export abstract class OnClickListener extends JavaObject {
  abstract onClick(view: View): void;
}

@javaClass('public interface android.view.View$OnLongClickListener', {
  abstract: { onLongClick: 'boolean onLongClick(View view)' },
})
export abstract class OnLongClickListener extends JavaObject {
  abstract onLongClick(view: View): boolean;
}

@javaClass('public interface android.view.View$OnTouchListener', {
  abstract: { onTouch: 'boolean onTouch(View view, MotionEvent event)' },
})
export abstract class OnTouchListener extends JavaObject {
  abstract onTouch(view: View, event: MotionEvent): boolean;
}

@javaClass('public interface android.view.View$OnKeyListener', {
  abstract: { onKey: 'boolean onKey(View view, int keyCode, KeyEvent event)' },
})
export abstract class OnKeyListener extends JavaObject {
  abstract onKey(view: View, keyCode: number, event: KeyEvent): boolean;
}

@javaClass('public interface android.view.View$OnFocusChangeListener', {
  abstract: { onFocusChange: 'void onFocusChange(View view, boolean hasFocus)' },
})
export abstract class OnFocusChangeListener extends JavaObject {
  abstract onFocusChange(view: View, hasFocus: boolean): void;
}

@javaClass('public interface android.view.View$OnAttachStateChangeListener', {
  abstract: {
    onViewAttachedToWindow: 'void onViewAttachedToWindow(View view)',
    onViewDetachedFromWindow: 'void onViewDetachedFromWindow(View view)',
  },
})
export abstract class OnAttachStateChangeListener extends JavaObject {
  abstract onViewAttachedToWindow(view: View): void;
  abstract onViewDetachedFromWindow(view: View): void;
}

@javaClass('public interface android.view.ContextMenu$ContextMenuInfo')
export abstract class ContextMenuInfo extends JavaObject {}

@javaClass('public interface android.view.View$OnCreateContextMenuListener', {
  abstract: {
    onCreateContextMenu: 'void onCreateContextMenu(ContextMenu menu, View view, ContextMenu.ContextMenuInfo menuInfo)',
  },
})
export abstract class OnCreateContextMenuListener extends JavaObject {
  abstract onCreateContextMenu(menu: ContextMenu, view: View, info: ContextMenuInfo | null): void;
}

type Edges = [left: number, top: number, right: number, bottom: number];

@javaClass('public interface android.view.View$OnLayoutChangeListener', {
  abstract: {
    onLayoutChange:
      'void onLayoutChange(View view, int left, int top, int right, int bottom, ' +
      'int oldLeft, int oldTop, int oldRight, int oldBottom)',
  },
})
export abstract class OnLayoutChangeListener extends JavaObject {
  abstract onLayoutChange(view: View, ...newAndOldEdges: [...Edges, ...Edges]): void;
}

@javaClass('public interface android.view.View$OnScrollChangeListener', {
  abstract: { onScrollChange: 'void onScrollChange(View view, int x, int y, int oldX, int oldY)' },
})
export abstract class OnScrollChangeListener extends JavaObject {
  abstract onScrollChange(view: View, x: number, y: number, oldX: number, oldY: number): void;
}

@javaClass('public interface android.view.ViewGroup$OnHierarchyChangeListener', {
  abstract: {
    onChildViewAdded: 'void onChildViewAdded(View parent, View child)',
    onChildViewRemoved: 'void onChildViewRemoved(View parent, View child)',
  },
})
export abstract class OnHierarchyChangeListener extends JavaObject {
  abstract onChildViewAdded(parent: View, child: View): void;
  abstract onChildViewRemoved(parent: View, child: View): void;
}
