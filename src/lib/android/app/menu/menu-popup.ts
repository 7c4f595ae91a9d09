// The small window in which an overflow menu, a context menu or a PopupMenu appears.
import { lambda } from '../../../java/runtime/core/lambda';
import type { CharSequenceValue } from '../../../java/runtime/lang/char-sequence';
import type { Context } from '../../content/context';
import { addSemantics, type ViewDraft } from '../../frame/view-draft';
import { Gravity } from '../../view/gravity';
import { MATCH_PARENT, WRAP_CONTENT } from '../../view/layout-params';
import { OnClickListener } from '../../view/listeners';
import { createView } from '../../view/view';
import { CheckedTextView } from '../../widget/checked-text-view';
import { LinearLayout } from '../../widget/layouts/linear-layout';
import { ScrollView } from '../../widget/layouts/scrolling/scroll-views';
import { PopupFrame } from '../../widget/popup-frame';
import { TextView } from '../../widget/text-view';
import type { MenuItem } from './menu-item';

const MINIMUM_WIDTH = 196;
const ROW = { height: 48, padding: 16, textSize: 16, headerTextSize: 14 };

export interface MenuPopupContent {
  readonly items: readonly MenuItem[];
  readonly header?: CharSequenceValue | null;
  readonly gravity: number;
  readonly x: number;
  readonly y: number;
  readonly onDismiss?: () => void;
}

export function clickListener(onClick: () => void): OnClickListener {
  return lambda(OnClickListener, 'onClick', onClick);
}

class MenuRow extends CheckedTextView {
  protected override describeContent(draft: ViewDraft): void {
    super.describeContent(draft);
    if (!this.getCheckMarkDrawable()) addSemantics(draft, { role: 'button', checked: undefined });
  }
}

/** Opens nothing for a menu with no items. */
export function showMenuPopup(context: Context, content: MenuPopupContent): PopupFrame | undefined {
  const { items, header, gravity, x, y, onDismiss } = content;
  if (items.length === 0) return undefined;
  const column = createView(LinearLayout, context);
  column.setOrientation(LinearLayout.VERTICAL);
  column.setMinimumWidth(MINIMUM_WIDTH);
  const scroller = createView(ScrollView, context);
  scroller.addViewWithSize(column, WRAP_CONTENT, WRAP_CONTENT);
  const popup = PopupFrame.show(scroller, {
    title: 'Menu',
    place: { gravity, x, y, width: WRAP_CONTENT, height: WRAP_CONTENT },
    onDismiss,
  });

  if (header) column.addViewWithSize(createHeader(context, header), MATCH_PARENT, ROW.height);
  for (const item of items) column.addViewWithSize(createRow(context, item, popup), MATCH_PARENT, ROW.height);
  return popup;
}

function createHeader(context: Context, title: CharSequenceValue): TextView {
  return fillLine(createView(TextView, context), title, ROW.headerTextSize, 'textColorSecondary');
}

function createRow(context: Context, item: MenuItem, popup: PopupFrame): TextView {
  const theme = context.getTheme().attributes;
  const row = createView(MenuRow, context);
  row.setBackground(theme.drawable('selectableItemBackground'));
  fillLine(row, item.getTitle(), ROW.textSize, 'textColorPrimary');
  row.setEnabled(item.isEnabled());
  if (item.isCheckable()) {
    row.setCheckMarkDrawable(theme.drawable(`listChoiceIndicator${item.details.isExclusive ? 'Single' : 'Multiple'}`));
    row.setChecked(item.isChecked());
  }
  row.setOnClickListener(
    clickListener(() => {
      item.choose(context);
      popup.dismiss();
    }),
  );
  return row;
}

function fillLine(line: TextView, text: CharSequenceValue | null, size: number, colorAttribute: string): TextView {
  line.setText(text);
  line.setSingleLine();
  line.setTextSize(size);
  line.setTextColors(line.getContext().getTheme().attributes.colors(colorAttribute));
  line.setGravity(Gravity.CENTER_VERTICAL);
  line.setPadding(ROW.padding, 0, ROW.padding, 0);
  return line;
}
