import type { Context } from '../../content/context';
import { Typeface } from '../../graphics/typeface';
import { Gravity } from '../../view/gravity';
import { MATCH_PARENT, WRAP_CONTENT, createParams } from '../../view/layout-params';
import { createView } from '../../view/view';
import { LinearLayoutParams } from '../../widget/layouts/linear-layout-params';
import { TextView } from '../../widget/text-view';

const DIALOG_TITLE = { textSize: 20, sidePadding: 24, topPadding: 18, height: WRAP_CONTENT };
const OLD_TITLE_BAR = { textSize: 14, sidePadding: 6, topPadding: 0, height: 25, color: 0xff848484 | 0, textColor: -1 };

/** The title of a window that has no action bar: a dialog's, or the grey strip of the oldest themes. */
export function createTitleView(context: Context, isFloating: boolean): TextView {
  const { textSize, sidePadding, topPadding, height } = isFloating ? DIALOG_TITLE : OLD_TITLE_BAR;
  const title = createView(TextView, context);
  title.setSingleLine();
  title.setTextSize(textSize);
  title.setGravity(Gravity.CENTER_VERTICAL);
  title.setPadding(sidePadding, topPadding, sidePadding, 0);
  title.setLayoutParams(createParams(LinearLayoutParams, MATCH_PARENT, height));
  if (isFloating) {
    title.setTypeface(Typeface.named('sans-serif-medium', 0));
    title.setTextColor(context.getTheme().attributes.color('textColorPrimary', 0));
  } else {
    title.setTypeface(Typeface.DEFAULT_BOLD);
    title.setTextColor(OLD_TITLE_BAR.textColor);
    title.setBackgroundColor(OLD_TITLE_BAR.color);
  }
  return title;
}
