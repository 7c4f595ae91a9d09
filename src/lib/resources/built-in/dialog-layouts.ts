// The layouts of alerts and progress dialogs.
import { element, type ElementSource, type Items, type Sources } from './source';

/** The libraries give an alert's title an id of their own. */
export const COMPAT_TITLE_ID = 'id/alertTitle';

const PADDING = '?android:dialogPreferredPadding';
const TOP_PADDING = '18dp';
const INTERNAL = 'com.android.internal.widget';

const WRAPPED: Items = { layout_width: 'wrap_content', layout_height: 'wrap_content' };
const WIDE: Items = { ...WRAPPED, layout_width: 'match_parent' };
const COLUMN: Items = { ...WIDE, orientation: 'vertical' };
const PANEL: Items = { ...WIDE, minHeight: '48dp' };
const PADDED: Items = { paddingHorizontal: PADDING, paddingVertical: TOP_PADDING };

/** What sets one library's alerts apart from another's. */
interface AlertLook {
  readonly title: Items;
  readonly message: Items;
  readonly icon: { readonly size: string; readonly gap: string };
  readonly gapUnderTitle: string;
  readonly buttonBar: Items;
}

const PLATFORM: AlertLook = {
  title: { ...WIDE, textAppearance: '@android:style/TextAppearance.Material.DialogWindowTitle' },
  message: { textAppearance: '@android:style/TextAppearance.Material.Subhead' },
  icon: { size: '32dp', gap: '8dp' },
  gapUnderTitle: '8dp',
  buttonBar: { paddingHorizontal: '12dp', paddingVertical: '4dp' },
};

const COMPAT: AlertLook = { ...PLATFORM, title: { ...PLATFORM.title, id: `@${COMPAT_TITLE_ID}` } };

const MATERIAL_2: AlertLook = {
  ...PLATFORM,
  title: { ...WRAPPED, id: `@${COMPAT_TITLE_ID}`, ':style': '?materialAlertDialogTitleTextStyle' },
  message: { ':style': '?materialAlertDialogBodyTextStyle' },
  buttonBar: { paddingHorizontal: '8dp', paddingVertical: '2dp' },
};

const MATERIAL_3: AlertLook = {
  ...MATERIAL_2,
  icon: { size: '24dp', gap: '16dp' },
  gapUnderTitle: '16dp',
  buttonBar: { paddingHorizontal: '24dp', paddingVertical: '14dp' },
};

function part(tag: string, id: string, attributes: Items, ...children: ElementSource[]): ElementSource {
  return element(tag, { id: `@android:id/${id}`, ...attributes }, ...children);
}

function gap(id: string, height: string): ElementSource {
  return part('Space', id, { ...WIDE, layout_height: height });
}

function titlePanel({ title, icon, gapUnderTitle }: AlertLook): ElementSource {
  const row = part(
    'LinearLayout',
    'title_template',
    { ...WIDE, gravity: 'center_vertical', paddingHorizontal: PADDING, paddingTop: TOP_PADDING },
    part('ImageView', 'icon', { layout_width: icon.size, layout_height: icon.size, layout_marginEnd: icon.gap }),
    part(`${INTERNAL}.DialogTitle`, 'alertTitle', { singleLine: 'true', ellipsize: 'end', ...title }),
  );
  return part('LinearLayout', 'topPanel', COLUMN, row, gap('titleDividerNoCustom', gapUnderTitle));
}

function contentPanel({ message }: AlertLook): ElementSource {
  const column = element(
    'LinearLayout',
    COLUMN,
    gap('textSpacerNoTitle', TOP_PADDING),
    part('TextView', 'message', { ...WIDE, paddingHorizontal: PADDING, ...message }),
    gap('textSpacerNoButtons', TOP_PADDING),
  );
  return part('FrameLayout', 'contentPanel', PANEL, element('ScrollView', WIDE, column));
}

function buttonPanel({ buttonBar }: AlertLook): ElementSource {
  const button = (id: string, kind: string): ElementSource =>
    part('Button', id, { ...WRAPPED, ':style': `?android:buttonBar${kind}ButtonStyle` });
  const bar = element(
    `${INTERNAL}.ButtonBarLayout`,
    { ...WIDE, gravity: 'bottom', ...buttonBar },
    button('button3', 'Neutral'),
    element('Space', { layout_width: '0dp', layout_height: '0dp', layout_weight: '1', visibility: 'invisible' }),
    button('button2', 'Negative'),
    button('button1', 'Positive'),
  );
  return part('ScrollView', 'buttonPanel', { ...WIDE, fillViewport: 'true' }, bar);
}

function alert(look: AlertLook): ElementSource {
  const customPanel = part('FrameLayout', 'customPanel', PANEL, part('FrameLayout', 'custom', WIDE));
  const panels = [titlePanel(look), contentPanel(look), customPanel, buttonPanel(look)];
  return part(`${INTERNAL}.AlertDialogLayout`, 'parentPanel', COLUMN, ...panels);
}

const UNDER_BAR: Items = { ...WRAPPED, layout_below: '@android:id/progress' };

export const DIALOG_LAYOUTS: Sources = {
  alert_dialog_material: alert(PLATFORM),
  alert_dialog_material_compat: alert(COMPAT),
  alert_dialog_material_2: alert(MATERIAL_2),
  alert_dialog_material_3: alert(MATERIAL_3),
  select_dialog_material: part('ListView', 'select_dialog_listview', { divider: '@null', clipToPadding: 'false' }),
  progress_spinner_material: element(
    'LinearLayout',
    { ...PADDED, baselineAligned: 'false' },
    part('ProgressBar', 'progress', { ...WRAPPED, max: '10000', layout_marginEnd: PADDING }),
    part('TextView', 'message', { ...WIDE, layout_gravity: 'center_vertical' }),
  ),
  progress_bar_material: element(
    'RelativeLayout',
    PADDED,
    part('ProgressBar', 'progress', { ...WIDE, ':style': '?android:progressBarStyleHorizontal' }),
    part('TextView', 'progress_percent', { ...UNDER_BAR, textStyle: 'bold' }),
    part('TextView', 'progress_number', { ...UNDER_BAR, layout_alignParentEnd: 'true' }),
  ),
};

/** Android does not publish these ids, but apps find them by name. */
export const DIALOG_IDS = `parentPanel topPanel title_template alertTitle titleDividerNoCustom contentPanel
  textSpacerNoTitle textSpacerNoButtons customPanel buttonPanel select_dialog_listview progress_percent progress_number
  datePicker timePicker`
  .split(/\s+/)
  .map((entry) => `android:id/${entry}`);
