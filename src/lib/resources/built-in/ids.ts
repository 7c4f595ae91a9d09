import { ANDROID_PACKAGE_ID, resourceId, type ResourceName, type ResourceType } from '../model/names';
import { COMPAT_TITLE_ID, DIALOG_IDS } from './dialog-layouts';

/** The places of ids and layouts within their types. They turn up in Android's messages, so they are the real ones. */
const ID_INDEXES = {
  background: 0,
  checkbox: 1,
  content: 2,
  edit: 3,
  empty: 4,
  hint: 5,
  icon: 6,
  icon1: 7,
  icon2: 8,
  input: 9,
  list: 10,
  message: 11,
  primary: 12,
  progress: 13,
  secondaryProgress: 15,
  summary: 16,
  text1: 20,
  text2: 21,
  title: 22,
  toggle: 23,
  button1: 25,
  button2: 26,
  button3: 27,
  custom: 43,
  home: 44,
  mask: 46,
};

const LAYOUT_INDEXES = {
  activity_list_item: 0,
  preference_category: 2,
  simple_list_item_1: 3,
  simple_list_item_2: 4,
  simple_list_item_checked: 5,
  simple_expandable_list_item_1: 6,
  simple_expandable_list_item_2: 7,
  simple_spinner_item: 8,
  simple_spinner_dropdown_item: 9,
  simple_dropdown_item_1line: 10,
  simple_gallery_item: 11,
  test_list_item: 12,
  two_line_list_item: 13,
  simple_list_item_single_choice: 15,
  simple_list_item_multiple_choice: 16,
  select_dialog_item: 17,
  select_dialog_singlechoice: 18,
  select_dialog_multichoice: 19,
  simple_selectable_list_item: 21,
  simple_list_item_activated_1: 22,
  simple_list_item_activated_2: 23,
};

/** Those of the platform ListFragment's own layout. */
const LIST_FRAGMENT_IDS: readonly ResourceName[] = [
  'android:id/progressContainer',
  'android:id/listContainer',
  'android:id/internalEmpty',
];

const SEARCH_PARTS = 'bar badge button edit_frame mag_icon plate src_text close_btn go_btn voice_btn'.split(' ');
const SEARCH_IDS = [...SEARCH_PARTS.map((part) => `id/search_${part}`), 'id/submit_area'];

/** Those of the views within the platform's widgets. */
const PRIVATE_PART_IDS = [...SEARCH_IDS, 'id/numberpicker_input'].map((name) => `android:${name}`);

/** Those of the views within the libraries' widgets. */
const LIBRARY_PART_IDS = [
  ...SEARCH_IDS,
  ...['container', 'coordinator', 'touch_outside', 'design_bottom_sheet'].map((part) => `id/${part}`),
  ...[
    'icon_container',
    'active_indicator_view',
    'icon_view',
    'labels_group',
    'small_label_view',
    'large_label_view',
  ].map((part) => `id/navigation_bar_item_${part}`),
  ...['text', 'action'].map((part) => `id/snackbar_${part}`),
  ...['start', 'end', 'error'].map((part) => `id/text_input_${part}_icon`),
  ...['error', 'helper_text', 'counter', 'prefix_text', 'suffix_text'].map((part) => `id/textinput_${part}`),
];

export const ID_NAMES: readonly ResourceName[] = [
  ...Object.keys(ID_INDEXES).map((entry) => `android:id/${entry}`),
  ...DIALOG_IDS,
  COMPAT_TITLE_ID,
  ...LIST_FRAGMENT_IDS,
  ...PRIVATE_PART_IDS,
  ...LIBRARY_PART_IDS,
];

export const PUBLISHED_IDS: ReadonlyMap<ResourceName, number> = new Map([
  ...published('id', ID_INDEXES),
  ...published('layout', LAYOUT_INDEXES),
]);

/** ListLab's own resources, and the members of a family of styles that Android does not publish under that name. */
const HIDDEN = [
  /_material/,
  /^android:style\/Widget\.(Button\.(Colored|Borderless)|CheckedTextView|ActionBar\.Solid|.*Light\.Button\.Colored)/,
  /^android:style\/Widget\.(DeviceDefault\.)?(ButtonBar|CompoundButton\.Switch)$/,
  /^android:style\/(Widget.*ButtonBar\.AlertDialog|Theme\.Holo.*Alert)$/,
  /AppCompat\.(DialogWindowTitle|CheckedTextView|ProgressBar\.(Small|Large)|GridView|ScrollView|DropDownItem)$/,
  /^android:style\/Widget\.RatingBar\./,
  /AppCompat\.ActionBar\.Solid\.Inverse/,
];

/** Whether only other built-in resources may name it. */
export function isHidden(name: ResourceName): boolean {
  const isPrivateId = [DIALOG_IDS, LIST_FRAGMENT_IDS, PRIVATE_PART_IDS].some((ids) => ids.includes(name));
  return isPrivateId || HIDDEN.some((pattern) => pattern.test(name));
}

function published(type: ResourceType, indexes: Record<string, number>): [ResourceName, number][] {
  return Object.entries(indexes).map(([entry, index]) => [
    `android:${type}/${entry}`,
    resourceId(ANDROID_PACKAGE_ID, type, index),
  ]);
}
