import { java, javaClass } from '../../java/runtime/core/declare';
import type { CharSequenceValue } from '../../java/runtime/lang/char-sequence';
import type { StyledAttributes } from '../content/res/styled-attributes';
import type { ViewDraft } from '../frame/view-draft';
import type { Parcelable } from '../os/parcelable';
import { runsOf } from '../text/layout/text-runs';
import { SpannedString } from '../text/spannable-string';
import { horizontalAlignment, type Alignment } from '../view/gravity';
import { supportsRtl } from '../view/layout-direction';
import { SavedValue } from '../view/saved-state';
import { View } from '../view/view';
import { TextHintsLayer } from './text/text-hints-layer';

const ALIGNMENTS_OF_TEXT = new Map<number, Alignment>([
  [View.TEXT_ALIGNMENT_TEXT_START, 'start'],
  [View.TEXT_ALIGNMENT_VIEW_START, 'start'],
  [View.TEXT_ALIGNMENT_CENTER, 'center'],
  [View.TEXT_ALIGNMENT_TEXT_END, 'end'],
  [View.TEXT_ALIGNMENT_VIEW_END, 'end'],
]);

class SavedText extends SavedValue<{ readonly text: CharSequenceValue; readonly error: CharSequenceValue | null }> {}

/**
 * Like View it is built in layers, in `text/`: style, content, lines, drawables, measuring, input and hints. This top one
 * describes the text to the page and saves it.
 */
@javaClass('public class android.widget.TextView extends View', { constructors: 'inherited' })
export class TextView extends TextHintsLayer {
  private freezesText = false;

  protected override defaultStyle(): string | null {
    return 'textViewStyle';
  }

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    this.freezesText = attributes.boolean('freezesText', false);
    if (!attributes.boolean('enabled', true)) this.setEnabled(false);
    if (attributes.boolean('textIsSelectable', false)) this.setTextIsSelectable(true);
    this.readText(attributes);
  }

  /** Text cannot be selected here, but the view takes touches and the focus as it would for that. */
  @java('public void setTextIsSelectable(boolean selectable)')
  setTextIsSelectable(selectable: boolean): void {
    this.setFocusableInTouchMode(selectable);
    this.setFocusable(selectable);
    this.setClickable(selectable);
    this.setLongClickable(selectable);
  }

  @java('public boolean getFreezesText()')
  getFreezesText(): boolean {
    return this.freezesText;
  }

  @java('public void setFreezesText(boolean freezesText)')
  setFreezesText(freezesText: boolean): void {
    this.freezesText = freezesText;
  }

  @java('public Parcelable onSaveInstanceState()')
  override onSaveInstanceState(): Parcelable | null {
    const superState = super.onSaveInstanceState();
    if (!this.getFreezesText()) return superState;
    return new SavedText(superState, { text: SpannedString.of(this.content), error: this.getError() });
  }

  @java('public void onRestoreInstanceState(Parcelable state)')
  override onRestoreInstanceState(state: Parcelable | null): void {
    if (!(state instanceof SavedText)) return;
    const { text, error } = state.value;
    this.setText(text);
    if (error !== null) this.postWork(() => this.setError(error));
  }

  /** `textAlignment` counts only in an app that supports right-to-left layouts. */
  protected lineAlignment(): Alignment {
    const alignment = supportsRtl(this.context) ? ALIGNMENTS_OF_TEXT.get(this.getTextAlignment()) : undefined;
    return alignment ?? horizontalAlignment(this.getGravity());
  }

  protected override describeContent(draft: ViewDraft): void {
    this.describeSideDrawables(draft);
    this.describeText(draft);
  }

  protected describeText(draft: ViewDraft): void {
    const room = this.roomWithin(draft.width);
    const showsHint = this.length() === 0;
    const layout = showsHint ? this.layOutHint(room) : this.layOutText(room);
    if (!layout) return;

    this.paint.setColor(showsHint ? this.getCurrentHintTextColor() : this.getCurrentTextColor());
    const insets = this.textInsets();
    const top = this.topOfText(layout, draft.height);
    const band = this.describedBand ?? { top: 0, bottom: draft.height };
    const runs = layout.shownLines
      .filter((line) => top + line.bottom > band.top && top + line.top < band.bottom)
      .flatMap((line) => runsOf(layout, line, this.lineAlignment(), insets.left, top));
    const isTooTall = top + layout.shownHeight > draft.height - insets.bottom;
    const isTooWide = runs.some((run) => run.left + run.width > insets.left + room);
    draft.text = isTooTall || isTooWide ? { runs, clip: insets } : { runs };
  }
}
