// What tabs, navigation bars and drawers share: labels whose colour shows which one is chosen.
import type { CharSequenceValue } from '../../../java/runtime/lang/char-sequence';
import type { Context } from '../../content/context';
import { ColorStateList } from '../../content/res/color-state-list';
import type { Argb } from '../../frame/picture';
import { faded } from '../../graphics/argb';
import { ColorDrawable } from '../../graphics/drawable/color-drawable';
import { ANY_STATE } from '../../graphics/state';
import { Typeface } from '../../graphics/typeface';
import { TruncateAt } from '../../text/text-utils';
import type { View } from '../../view/view';
import type { ViewGroup } from '../../view/view-group';
import { addPart } from '../parts/assembly';
import { Surface } from '../parts/surface';
import { TextView } from '../text-view';
import { foregroundColor } from '../theme-colors';
import { designOf, themeColor } from './design';

const UNCHOSEN_OPACITY = 0.6;
export const LABEL_SIZE = 14;

export function chosenColor(context: Context): Argb {
  return designOf(context) === 'compat' ? foregroundColor(context) : themeColor(context, 'app:colorPrimary');
}

export function unchosenColor(context: Context): Argb {
  if (designOf(context) === 'material3') return themeColor(context, 'app:colorOnSurfaceVariant');
  return faded(foregroundColor(context), UNCHOSEN_OPACITY);
}

export function choiceColors(
  context: Context,
  chosenState: number,
  chosen = chosenColor(context),
  unchosen = unchosenColor(context),
): ColorStateList {
  return new ColorStateList([
    { test: { ...ANY_STATE, required: chosenState }, color: chosen },
    { test: ANY_STATE, color: unchosen },
  ]);
}

interface LabelSettings {
  readonly text: CharSequenceValue | null;
  readonly colors: ColorStateList | null;
  readonly id?: number;
}

export function addLabel(parent: ViewGroup, { text, colors, id }: LabelSettings): TextView {
  const label = addPart(parent, TextView, { id });
  label.setText(text);
  label.setTextSize(LABEL_SIZE);
  label.setTypeface(Typeface.named('sans-serif-medium', Typeface.NORMAL));
  label.setMaxLines(1);
  label.setEllipsize(TruncateAt.END);
  if (colors) label.setTextColors(colors);
  return label;
}

/** Material turns a plain background into a shape of that colour. */
export function useSurface(view: View, fallback: Argb): void {
  const own = view.getBackground();
  if (own && !(own instanceof ColorDrawable)) return;
  view.setBackground(new Surface().reshape({ color: ColorStateList.valueOf(own?.getColor() ?? fallback) }));
}
