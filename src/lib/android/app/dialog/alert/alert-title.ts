import { javaClass } from '../../../../java/runtime/core/declare';
import { addSemantics, type ViewDraft } from '../../../frame/view-draft';
import { TextView } from '../../../widget/text-view';

const LONG_TITLE = { textSize: 18, lines: 2 };

/** A title that does not fit on one line gets two, in smaller type. */
@javaClass('class com.android.internal.widget.DialogTitle extends TextView')
export class AlertTitle extends TextView {
  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    super.onMeasure(widthSpec, heightSpec);
    const room = this.getMeasuredWidth() - this.horizontalPadding;
    if (this.getMaxLines() > 1 || this.getPaint().measureText(String(this.getText())) <= room) return;
    this.setSingleLine(false);
    this.setMaxLines(LONG_TITLE.lines);
    this.setTextSize(LONG_TITLE.textSize);
    super.onMeasure(widthSpec, heightSpec);
  }

  protected override describeContent(draft: ViewDraft): void {
    super.describeContent(draft);
    addSemantics(draft, { role: 'heading' });
  }
}
