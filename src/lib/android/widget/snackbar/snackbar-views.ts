import { javaClass } from '../../../java/runtime/core/declare';
import type { Context } from '../../content/context';
import { ColorStateList } from '../../content/res/color-state-list';
import type { StyledAttributes } from '../../content/res/styled-attributes';
import { addSemantics, type ViewDraft } from '../../frame/view-draft';
import { builtInId } from '../../r';
import { TruncateAt } from '../../text/text-utils';
import { Gravity } from '../../view/gravity';
import { MATCH_PARENT } from '../../view/layout-params';
import { View } from '../../view/view';
import { AppCompatButton, AppCompatTextView } from '../app-compat';
import type { BottomBar } from '../coordinator/floating';
import { FrameLayout } from '../layouts/frame-layout';
import { LinearLayout } from '../layouts/linear-layout';
import { designOf, themeColor, type Design } from '../material/design';
import { addPart } from '../parts/assembly';
import { Surface } from '../parts/surface';

interface Look {
  readonly margin: number;
  readonly padding: number;
  readonly radius: number;
  readonly textAppearance?: string;
  readonly lineHeight?: number;
  readonly showMillis: number;
  readonly hideMillis: number;
}

const FLOATING = { margin: 8, padding: 8, radius: 4 };
const LOOKS: Record<Design, Look> = {
  compat: { margin: 0, padding: 12, radius: 0, showMillis: 250, hideMillis: 250 },
  material2: { ...FLOATING, textAppearance: 'app:textAppearanceBody2', showMillis: 350, hideMillis: 200 },
  material3: {
    ...FLOATING,
    textAppearance: 'app:textAppearanceBodyMedium',
    lineHeight: 20,
    showMillis: 500,
    hideMillis: 250,
  },
};
const COLORS = { fill: 0xff323232 | 0, text: 0xffffffff | 0, material2Action: 0xffbb86fc | 0 };
const ELEVATION = 6;
const ACTION_WIDTH = { least: 48, mostInline: 128 };
/** Above and below the text. */
const TEXT_PADDINGS = { oneLine: [14, 14], twoLines: [16, 16], stacked: [16, 2] };

export function lookOf(context: Context): Look {
  return LOOKS[designOf(context)];
}

function actionColor(context: Context): number {
  const design = designOf(context);
  if (design === 'material2') return COLORS.material2Action;
  return themeColor(context, design === 'compat' ? 'colorAccent' : 'app:colorPrimaryInverse');
}

/** The message and its action side by side, or one above the other when both are long. */
@javaClass('class com.google.android.material.snackbar.SnackbarContentLayout extends LinearLayout')
export class SnackbarContent extends LinearLayout {
  message!: AppCompatTextView;
  action!: AppCompatButton;

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    this.addMessage();
    this.action = addPart(this, AppCompatButton, {
      id: builtInId('id/snackbar_action'),
      style: 'borderlessButtonStyle',
      params: { gravity: Gravity.CENTER_VERTICAL | Gravity.END },
    });
    this.action.setMinWidth(ACTION_WIDTH.least);
    this.action.setMinimumWidth(ACTION_WIDTH.least);
    this.action.setTextColor(actionColor(this.context));
    this.action.setVisibility(View.GONE);
  }

  private addMessage(): void {
    const { margin, textAppearance, lineHeight } = lookOf(this.context);
    const theme = this.context.getTheme().attributes;
    this.message = addPart(this, AppCompatTextView, {
      id: builtInId('id/snackbar_text'),
      params: { weight: 1, gravity: Gravity.CENTER_VERTICAL | Gravity.START, leftMargin: margin, rightMargin: margin },
    });
    if (textAppearance) this.message.setTextAppearance(theme.resourceId(textAppearance));
    if (lineHeight) this.message.setLineHeight(lineHeight);
    this.message.setTextColor(theme.color('app:colorOnSurfaceInverse', COLORS.text));
    this.message.setMaxLines(2);
    this.message.setEllipsize(TruncateAt.END);
    this.padMessage(TEXT_PADDINGS.oneLine);
  }

  private padMessage([top, bottom]: number[]): void {
    const { margin, padding } = lookOf(this.context);
    // A bar that floats gives its text margins, and one that does not gives it padding.
    const side = margin > 0 ? 0 : padding;
    this.message.setPadding(side, top, side, bottom);
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    super.onMeasure(widthSpec, heightSpec);
    if (this.isVertical) return;
    const wraps = this.message.getLineCount() > 1;
    const stacks = wraps && this.action.isVisible && this.action.getMeasuredWidth() > ACTION_WIDTH.mostInline;
    if (stacks) this.setOrientation(LinearLayout.VERTICAL);
    if (stacks) this.padMessage(TEXT_PADDINGS.stacked);
    else this.padMessage(wraps ? TEXT_PADDINGS.twoLines : TEXT_PADDINGS.oneLine);
    super.onMeasure(widthSpec, heightSpec);
  }
}

@javaClass('public static final class com.google.android.material.snackbar.Snackbar$SnackbarLayout extends FrameLayout')
export class SnackbarLayout extends FrameLayout implements BottomBar {
  content!: SnackbarContent;
  pushesButtonsUp = true;
  onDetached: (() => void) | undefined;

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    const { padding, radius } = lookOf(this.context);
    const fill = this.context.getTheme().attributes.color('app:colorSurfaceInverse', COLORS.fill);
    this.setBackground(new Surface().reshape({ color: ColorStateList.valueOf(fill), radius }));
    this.setPadding(padding, 0, padding, 0);
    this.setElevation(ELEVATION);
    this.content = addPart(this, SnackbarContent, { width: MATCH_PARENT, params: { gravity: Gravity.BOTTOM } });
  }

  /** A touch on the bar never reaches what lies under it. */
  override onTouchEvent(): boolean {
    return true;
  }

  protected override onDetachedFromWindow(): void {
    super.onDetachedFromWindow();
    this.onDetached?.();
  }

  protected override describeContent(draft: ViewDraft): void {
    super.describeContent(draft);
    addSemantics(draft, { role: 'alert' });
  }
}
