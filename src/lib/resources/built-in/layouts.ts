// The ready-made rows of android.R.layout.
import { element, type ElementSource, type Items, type Sources } from './source';

const SMALL_HEIGHT = '?android:listPreferredItemHeightSmall';
const NORMAL_HEIGHT = '?android:listPreferredItemHeight';
const START_PADDING = '?android:listPreferredItemPaddingStart';
const GROUP_INDENT = '?android:expandableListPreferredItemPaddingLeft';
const RADIO_MARK = '?android:listChoiceIndicatorSingle';
const BOX_MARK = '?android:listChoiceIndicatorMultiple';

const WIDE: Items = { layout_width: 'match_parent', layout_height: 'wrap_content' };
const PADDED: Items = { paddingStart: START_PADDING, paddingEnd: '?android:listPreferredItemPaddingEnd' };
const ACTIVATED: Items = { background: '?android:activatedBackgroundIndicator' };
const ONE_LINE: Items = { singleLine: 'true', ellipsize: 'marquee' };
const IN_DIALOG: Items = { textColor: '?android:textColorAlertDialogListItem', ellipsize: 'marquee' };
const PLAIN: Items = { ...centred('ListItemSmall'), ...PADDED, minHeight: SMALL_HEIGHT };
const OLD_DIALOG_ITEM: Items = { ...centred('Large'), ...IN_DIALOG, minHeight: NORMAL_HEIGHT };

function centred(appearance: string): Items {
  return { textAppearance: `?android:textAppearance${appearance}`, gravity: 'center_vertical' };
}

function text(attributes: Items, tag = 'TextView'): ElementSource {
  return element(tag, { id: '@android:id/text1', ...WIDE, ...attributes });
}

function checkedText(attributes: Items): ElementSource {
  return text(attributes, 'CheckedTextView');
}

function choiceRow(checkMark: string): ElementSource {
  return checkedText({ ...centred('ListItemSmall'), ...PADDED, layout_height: SMALL_HEIGHT, checkMark });
}

function dialogChoiceRow(mark: string, look: Items = {}): ElementSource {
  const spacing = { paddingStart: '20dp', paddingEnd: '?android:dialogPreferredPadding', drawablePadding: '20dp' };
  return checkedText({
    ...centred('Medium'),
    ...IN_DIALOG,
    ...spacing,
    minHeight: SMALL_HEIGHT,
    drawableStart: mark,
    ...look,
  });
}

function oldDialogChoiceRow(checkMark: string): ElementSource {
  return checkedText({ ...OLD_DIALOG_ITEM, paddingStart: '12dp', paddingEnd: '7dp', checkMark });
}

function twoLines(row: Items, firstLine: Items, secondAppearance = 'ListItemSecondary'): ElementSource {
  return element(
    'TwoLineListItem',
    { ...WIDE, ...row },
    text({ textAppearance: '?android:textAppearanceListItem', ...firstLine }),
    text({
      id: '@android:id/text2',
      textAppearance: `?android:textAppearance${secondAppearance}`,
      layout_below: '@android:id/text1',
      layout_alignStart: '@android:id/text1',
    }),
  );
}

export const ROWS: Sources = {
  simple_list_item_1: text(PLAIN),
  simple_list_item_activated_1: text({ ...PLAIN, ...ACTIVATED }),
  simple_list_item_2: twoLines({ ...PADDED, minHeight: NORMAL_HEIGHT }, { layout_marginTop: '8dp' }),
  simple_list_item_activated_2: twoLines(
    { ...ACTIVATED, paddingVertical: '2dp', minHeight: NORMAL_HEIGHT },
    { layout_marginTop: '6dp', layout_marginStart: START_PADDING },
  ),
  simple_list_item_checked: choiceRow('?android:textCheckMark'),
  simple_list_item_single_choice: choiceRow(RADIO_MARK),
  simple_list_item_multiple_choice: choiceRow(BOX_MARK),
  simple_selectable_list_item: checkedText({
    ...centred('ListItem'),
    layout_height: NORMAL_HEIGHT,
    paddingHorizontal: '8dp',
    background: '?android:listChoiceBackgroundIndicator',
  }),
  simple_expandable_list_item_1: text({
    ...centred('ListItem'),
    layout_height: NORMAL_HEIGHT,
    paddingStart: GROUP_INDENT,
  }),
  simple_expandable_list_item_2: twoLines(
    { layout_height: NORMAL_HEIGHT, paddingVertical: '2dp', paddingStart: GROUP_INDENT },
    { layout_marginTop: '6dp' },
    'Small',
  ),
  two_line_list_item: element(
    'LinearLayout',
    { ...WIDE, orientation: 'vertical' },
    text({ textSize: '16sp', textStyle: 'bold' }),
    text({ id: '@android:id/text2', textSize: '16sp' }),
  ),
  activity_list_item: element(
    'LinearLayout',
    { ...WIDE, paddingHorizontal: '8dp', paddingVertical: '1dp' },
    element('ImageView', { id: '@android:id/icon', layout_width: '24dp', layout_height: '24dp' }),
    text({ layout_width: 'wrap_content', layout_gravity: 'center_horizontal', paddingStart: START_PADDING }),
  ),
  simple_gallery_item: text({
    layout_width: 'wrap_content',
    textAppearance: '?android:textAppearanceMedium',
    textColor: '?android:textColorPrimaryDisableOnly',
    maxLines: '1',
  }),
  test_list_item: text({ paddingTop: '2dp', paddingBottom: '3dp' }),
  preference_category: text({ id: '@android:id/title', ':style': '?android:listSeparatorTextViewStyle' }),

  simple_spinner_item: text({ ...ONE_LINE, ':style': '?android:spinnerItemStyle', textAlignment: 'inherit' }),
  simple_spinner_dropdown_item: checkedText({
    ...ONE_LINE,
    ':style': '?android:spinnerDropDownItemStyle',
    layout_height: SMALL_HEIGHT,
  }),
  simple_dropdown_item_1line: text({
    ...ONE_LINE,
    ':style': '?android:dropDownItemStyle',
    textAppearance: '?android:textAppearanceLargePopupMenu',
    layout_height: NORMAL_HEIGHT,
  }),

  select_dialog_item: text({ ...OLD_DIALOG_ITEM, paddingStart: '14dp', paddingEnd: '15dp' }),
  select_dialog_singlechoice: oldDialogChoiceRow(RADIO_MARK),
  select_dialog_multichoice: oldDialogChoiceRow(BOX_MARK),
  select_dialog_item_material: text({ ...PLAIN, ...IN_DIALOG }),
  select_dialog_singlechoice_material: dialogChoiceRow(RADIO_MARK),
  select_dialog_multichoice_material: dialogChoiceRow(BOX_MARK),
  select_dialog_item_material_3: text({ ...PLAIN, ...IN_DIALOG, textAppearance: '?textAppearanceBodyMedium' }),
  select_dialog_singlechoice_material_2: dialogChoiceRow(RADIO_MARK, { textAppearance: '?textAppearanceBody1' }),
  select_dialog_multichoice_material_2: dialogChoiceRow(BOX_MARK, { textAppearance: '?textAppearanceBody1' }),
};

export const LIBRARY_ROWS: Sources = {
  support_simple_spinner_dropdown_item: text({
    ...ONE_LINE,
    ':style': '?android:spinnerDropDownItemStyle',
    layout_height: SMALL_HEIGHT,
  }),
};
