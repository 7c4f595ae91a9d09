// The upper part of a TextInputLayout: the field, its icons, and the box and label that are drawn around them.
import { javaClass } from '../../../java/runtime/core/declare';
import type { CharSequenceValue } from '../../../java/runtime/lang/char-sequence';
import type { StyledAttributes } from '../../content/res/styled-attributes';
import type { Argb, Picture, VectorPath } from '../../frame/picture';
import type { ViewDraft } from '../../frame/view-draft';
import type { ViewFrame } from '../../frame/view-frame';
import { builtInId } from '../../r';
import { TruncateAt } from '../../text/text-utils';
import { Gravity } from '../../view/gravity';
import { MATCH_PARENT } from '../../view/layout-params';
import { atMost, unspecified } from '../../view/measure-spec';
import { createView, View } from '../../view/view';
import type { ViewGroup } from '../../view/view-group';
import type { EditText } from '../edit-text';
import { ImageButton } from '../image-button';
import { FrameLayout } from '../layouts/frame-layout';
import { LinearLayout } from '../layouts/linear-layout';
import { addPart } from '../parts/assembly';
import { TextView } from '../text-view';

export const ICON_SIZE = 48;
const ICON_GAP = 4;
const CORNER = 4;
const LABEL = { size: 12, notch: 4, topWhenFilled: 7 };

export const BoxMode = { none: 0, filled: 1, outline: 2 } as const;

@javaClass('class com.google.android.material.internal.CheckableImageButton extends ImageButton implements Checkable')
export class FieldIcon extends ImageButton {
  /** Whether what it toggles is on: the password shows, or the menu is open. */
  isChecked = (): boolean => false;

  /** One with no name only decorates the field. */
  protected override describeContent(draft: ViewDraft): void {
    super.describeContent(draft);
    if (!draft.semantics?.label) draft.semantics = undefined;
  }
}

@javaClass('class com.google.android.material.textfield.StartCompoundLayout extends LinearLayout')
class StartIcons extends LinearLayout {}

@javaClass('class com.google.android.material.textfield.EndCompoundLayout extends LinearLayout')
class EndIcons extends LinearLayout {}

export class InputBox extends FrameLayout {
  start!: LinearLayout;
  startIcon!: FieldIcon;
  end!: LinearLayout;
  endIconFrame!: FrameLayout;
  endIcon!: FieldIcon;
  errorIcon!: FieldIcon;
  /** Only drawn: on Android the label is no view, so it is nobody's child. */
  label!: TextView;

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    this.label = createView(TextView, this.context);
    this.label.setSingleLine();
    this.label.setEllipsize(TruncateAt.END);
    this.start = addPart(this, StartIcons, { height: MATCH_PARENT, params: { gravity: Gravity.START } });
    this.startIcon = addIcon(this.start, 'start', { rightMargin: ICON_GAP });
    addPart(this.start, TextView, { id: builtInId('id/textinput_prefix_text') }).setVisibility(View.GONE);
    this.end = addPart(this, EndIcons, { height: MATCH_PARENT, params: { gravity: Gravity.END } });
    addPart(this.end, TextView, { id: builtInId('id/textinput_suffix_text') }).setVisibility(View.GONE);
    this.endIconFrame = addPart(this.end, FrameLayout, { height: MATCH_PARENT });
    this.endIcon = addIcon(this.endIconFrame, 'end', { leftMargin: ICON_GAP });
    this.errorIcon = addIcon(this.end, 'error', { leftMargin: ICON_GAP });
  }
}

function addIcon(parent: ViewGroup, name: string, margins: object): FieldIcon {
  const id = builtInId(`id/text_input_${name}_icon`);
  const params = { ...margins, gravity: Gravity.CENTER_VERTICAL };
  const icon = addPart(parent, FieldIcon, { id, width: ICON_SIZE, height: ICON_SIZE, params });
  icon.setBackground(null);
  icon.setPadding(0, 0, 0, 0);
  icon.setClickable(false);
  return icon;
}

export interface Decoration {
  readonly mode: number;
  readonly label: CharSequenceValue | null;
  readonly labelColor: Argb;
  readonly lineColor: Argb;
  readonly fill: Argb;
}

/** Adds the box and the label to the frame of the layout that holds `box`. The label also names the field. */
export function decorate(draft: ViewDraft, box: InputBox, field: EditText, decoration: Decoration): void {
  const floats = field.isFocused() || field.length() > 0;
  const label = decoration.label === null ? undefined : describeLabel(box, field, decoration, floats);
  const picture = boxPicture(box, decoration, field.isFocused(), floats ? label : undefined);
  const bounds = { left: box.getLeft(), top: box.getTop(), width: box.getWidth(), height: box.getHeight() };
  if (picture) draft.drawings = [{ ...bounds, picture }];
  if (!label) return;
  const named = (frame: ViewFrame): ViewFrame =>
    frame.key === field.key
      ? { ...frame, semantics: { label: String(decoration.label), ...frame.semantics } }
      : { ...frame, children: frame.children?.map(named) };
  draft.children = [label, ...(draft.children ?? []).map(named)];
  draft.clip = undefined;
}

/** The label rests where the text will go, and floats up once there is any, or the field has the focus. */
function describeLabel(box: InputBox, field: EditText, decoration: Decoration, floats: boolean): ViewFrame {
  const { label } = box;
  const left = floats && decoration.mode === BoxMode.outline ? field.getPaddingLeft() : field.getCompoundPaddingLeft();
  label.setText(decoration.label);
  label.setTextColor(decoration.labelColor);
  label.setTextSize(floats ? LABEL.size : field.getTextSize());
  label.measure(atMost(Math.max(0, field.getWidth() - left - field.getCompoundPaddingRight())), unspecified());
  label.layOutAt(
    box.getLeft() + left,
    box.getTop() + labelTop(field, label.getMeasuredHeight(), decoration.mode, floats),
  );
  return label.describe();
}

function labelTop(field: EditText, height: number, mode: number, floats: boolean): number {
  if (!floats) return field.getLineCount() > 1 ? field.getPaddingTop() : (field.getHeight() - height) >> 1;
  if (mode === BoxMode.filled) return LABEL.topWhenFilled;
  return mode === BoxMode.outline ? -(height >> 1) : CORNER - height;
}

function boxPicture(box: InputBox, decoration: Decoration, isActive: boolean, gap?: ViewFrame): Picture | undefined {
  if (decoration.mode === BoxMode.none) return undefined;
  const [width, height] = [box.getWidth(), box.getHeight()];
  const stroke = { color: decoration.lineColor, width: isActive ? 2 : 1 };
  const inset = stroke.width / 2;
  const [right, bottom] = [width - inset, height - inset];
  const turn = (x: number, y: number): string => `a${CORNER} ${CORNER} 0 0 1 ${x * CORNER} ${y * CORNER}`;
  const gapStart = gap ? gap.left - box.getLeft() - LABEL.notch : CORNER + inset;
  const gapEnd = gap ? gapStart + gap.width + 2 * LABEL.notch : gapStart;
  const outline =
    `M${gapEnd} ${inset}H${right - CORNER}${turn(1, 1)}V${bottom - CORNER}${turn(-1, 1)}` +
    `H${inset + CORNER}${turn(-1, -1)}V${inset + CORNER}${turn(1, -1)}H${gapStart}`;
  const tab = `M0 ${height}V${CORNER}${turn(1, -1)}H${width - CORNER}${turn(1, 1)}V${height}z`;
  const paths: VectorPath[] =
    decoration.mode === BoxMode.outline
      ? [{ data: outline, fill: decoration.fill, stroke }]
      : [
          { data: tab, fill: decoration.fill },
          { data: `M0 ${bottom}H${width}`, stroke },
        ];
  return { kind: 'vector', viewportWidth: width, viewportHeight: height, paths };
}
