// The views between a window's root and its content. They decide how wide a dialog gets, and how often its content is
// measured, so they nest as Android's do.
import { createParams, MATCH_PARENT, WRAP_CONTENT } from '../../view/layout-params';
import { createView, View } from '../../view/view';
import { FrameLayout } from '../../widget/layouts/frame-layout';
import { LinearLayout, LinearLayoutParams } from '../../widget/layouts/linear-layout';
import { TextView } from '../../widget/text-view';
import type { Window } from './window';

export function fullFrame(header: View | undefined, content: View): View {
  const isUnderTitle = header instanceof TextView;
  return column(header ? [header] : [], isUnderTitle ? weighted(content, 0) : filling(content));
}

export function floatingFrame(window: Window, title: View | undefined, content: View): View {
  const context = window.getContext();
  if (title && !window.isCompat) {
    // A plain view takes all the width that it is offered, and so a dialog with a title does.
    const strut = createView(View, context);
    strut.setLayoutParams(createParams(LinearLayoutParams, MATCH_PARENT, 0));
    const holder = createView(FrameLayout, context);
    holder.addView(content);
    return column([title, strut], weighted(holder, WRAP_CONTENT));
  }
  const titled = title ? column([title], filling(content)) : content;
  const isBare = context.getTheme().attributes.boolean('windowActionModeOverlay', false);
  return isBare ? titled : column([], filling(titled));
}

function column(headers: readonly View[], body: View): LinearLayout {
  const layout = createView(LinearLayout, body.getContext());
  layout.setOrientation(LinearLayout.VERTICAL);
  for (const view of [...headers, body]) layout.addView(view);
  return layout;
}

function filling(view: View): View {
  view.setLayoutParams(createParams(LinearLayoutParams, MATCH_PARENT, MATCH_PARENT));
  return view;
}

function weighted(view: View, height: number): View {
  view.setLayoutParams(Object.assign(createParams(LinearLayoutParams, MATCH_PARENT, height), { weight: 1 }));
  return view;
}
