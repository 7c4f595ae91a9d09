// The small views from which the pickers are made.
import { clickListener } from '../../app/menu/menu-popup';
import type { Context } from '../../content/context';
import type { Argb } from '../../frame/picture';
import { addDrawing, addSemantics, type ViewDraft } from '../../frame/view-draft';
import { faded } from '../../graphics/argb';
import { Typeface } from '../../graphics/typeface';
import { builtInId } from '../../r';
import { Gravity } from '../../view/gravity';
import { createView } from '../../view/view';
import { ImageButton } from '../image-button';
import { ScaleType } from '../scale-type';
import { TextView } from '../text-view';
import { accentColor } from '../theme-colors';
import { centredBox } from './picker-part';

export const MEDIUM = Typeface.named('sans-serif-medium', Typeface.NORMAL);
const RESTING_HEADER_OPACITY = 0.7;
const DISABLED_OPACITY = 0.3;

export function textColor(context: Context, kind: 'Primary' | 'Secondary' | 'PrimaryInverse'): Argb {
  return context.getTheme().attributes.color(`textColor${kind}`, 0);
}

export function headerColor(context: Context, isActive: boolean): Argb {
  return faded(textColor(context, 'PrimaryInverse'), isActive ? 1 : RESTING_HEADER_OPACITY);
}

export function createLabel<Label extends TextView>(type: new () => Label, context: Context, textSize: number): Label {
  const label = createView(type, context);
  label.setBackground(null);
  label.setPadding(0, 0, 0, 0);
  label.setTextSize(textSize);
  label.setGravity(Gravity.CENTER);
  label.setTextColor(textColor(context, 'Primary'));
  return label;
}

export function createIconButton(context: Context, onClick: () => void): ImageButton {
  const button = createView(ImageButton, context);
  button.setBackground(context.getTheme().attributes.drawable('selectableItemBackgroundBorderless'));
  button.setScaleType(ScaleType.CENTER);
  button.setOnClickListener(clickListener(onClick));
  return button;
}

export function setIcon(button: ImageButton, icon: string, description: string): void {
  button.setImageResource(builtInId(`android:drawable/${icon}_material`));
  button.setContentDescription(description);
}

export interface ChoiceState {
  readonly text: string;
  /** For screen readers. */
  readonly description: string;
  readonly isChosen: boolean;
  readonly isEnabled: boolean;
  readonly color: Argb;
}

/** One of several, of which one is chosen: a day, an hour, AM or PM. */
export class Choice extends TextView {
  /** Of the circle behind it while it is chosen. */
  markSize = 0;
  private isChosen = false;

  static of(context: Context, textSize: number, onChoose: () => void): Choice {
    const choice = createLabel(Choice, context, textSize);
    choice.setOnClickListener(clickListener(onChoose));
    return choice;
  }

  show({ text, description, isChosen, isEnabled, color }: ChoiceState): void {
    this.isChosen = isChosen;
    if (String(this.getText()) !== text) this.setText(text);
    this.setContentDescription(description);
    this.setEnabled(isEnabled);
    this.setTextColor(isEnabled || isChosen ? color : faded(color, DISABLED_OPACITY));
    this.invalidate();
  }

  protected override describeContent(draft: ViewDraft): void {
    super.describeContent(draft);
    addSemantics(draft, { role: 'radio', checked: this.isChosen });
    if (!this.isChosen || this.markSize === 0) return;
    const size = Math.min(this.markSize, draft.width, draft.height);
    const mark = { kind: 'shape', shape: 'oval', fill: accentColor(this.context) } as const;
    addDrawing(draft, centredBox(draft.width / 2, draft.height / 2, size), mark);
  }
}
