import { javaClass } from '../../../../java/runtime/core/declare';
import { builtInId } from '../../../r';
import {
  atMost,
  exactly,
  isExact,
  isUnspecified,
  resolveSizeAndState,
  sizeOf,
  unspecified,
} from '../../../view/measure-spec';
import type { View } from '../../../view/view';
import { LinearLayout } from '../../../widget/layouts/linear-layout';
import { ButtonBar } from './button-bar';

/**
 * The column of an alert: title, body and buttons. When they do not all fit, the body gives way and scrolls.
 * A list asks its adapter for rows each time that it is measured, so the number of passes here is Android's.
 */
@javaClass('class com.android.internal.widget.AlertDialogLayout extends LinearLayout')
export class AlertPanels extends LinearLayout {
  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    const panels = this.childrenInLayout();
    const title = panels.find((panel) => panel.getId() === builtInId('android:id/topPanel'));
    const buttons = panels.find((panel) => panel.getId() === builtInId('android:id/buttonPanel'));
    const bodies = panels.filter((panel) => panel !== title && panel !== buttons);
    // With both a message or list and a custom view, it is an ordinary column that may push the buttons out.
    if (bodies.length > 1) return super.onMeasure(widthSpec, heightSpec);

    title?.measure(widthSpec, unspecified());
    buttons?.measure(widthSpec, unspecified());
    if (isUnspecified(heightSpec)) bodies[0]?.measure(widthSpec, heightSpec);
    else shareHeight(sizeOf(heightSpec) - heightOf(title), widthSpec, isExact(heightSpec), bodies[0], buttons);

    const widest = Math.max(0, ...panels.map((panel) => panel.getMeasuredWidth()));
    const height = panels.reduce((sum, panel) => sum + heightOf(panel), 0);
    const state = panels.reduce((states, panel) => states | panel.getMeasuredState(), 0);
    this.setMeasuredDimension(
      resolveSizeAndState(widest, widthSpec, state),
      resolveSizeAndState(height, heightSpec, 0),
    );
    if (isExact(widthSpec)) return;
    for (const panel of panels) panel.measure(exactly(this.getMeasuredWidth()), exactly(heightOf(panel)));
  }

  protected override onLayout(): void {
    let top = 0;
    for (const panel of this.childrenInLayout()) {
      panel.layOutAt(0, top);
      top += panel.getHeight();
    }
  }
}

/** The buttons are sure of their least height. The body comes next, then the rest of the buttons, then the body. */
function shareHeight(room: number, widthSpec: number, fills: boolean, body?: View, buttons?: View): void {
  const bodySpec = fills ? exactly : atMost;
  const bar = buttons?.findView((view) => view instanceof ButtonBar);
  const least = bar instanceof ButtonBar ? bar.leastHeight : 0;
  body?.measure(widthSpec, bodySpec(Math.max(room - least, 0)));
  buttons?.measure(widthSpec, exactly(Math.max(least, Math.min(heightOf(buttons), room - heightOf(body)))));
  const roomForBody = room - heightOf(buttons);
  if (roomForBody > heightOf(body)) body?.measure(widthSpec, bodySpec(roomForBody));
}

function heightOf(panel: View | undefined): number {
  return panel?.getMeasuredHeight() ?? 0;
}
