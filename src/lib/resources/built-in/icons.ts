// The android.R.drawable icons that tutorials use, at their real sizes. Each is a simple drawing on a grid of 24.
import { circle, filled, framed, square, stroked, twoWay } from './drawables';
import type { ElementSource, Sources } from './source';

const GREY = '#99666666';
const WHITE = '#ffffff';
const RED = '#d32f2f';
const GREEN = '#43a047';
const GOLD = '#fbc02d';
const PALE = '#bdbdbd';

const RING = circle(12, 12, 8);
const PLUS = 'M12 5v14M5 12h14';
const CROSS = 'M6 6l12 12M18 6L6 18';
const INFO = `${RING}M12 11v6M12 7v2`;
const WARNING = 'M12 3l10 18H2zM11 10v5h2v-5zM11 17v2h2v-2z';
const LENS = `${circle(10, 10, 5)}M14 14l6 6`;
const ENVELOPE = 'M4 6h16v12H4zM4 7l8 6 8-6';
const HANDSET = 'M5 4h4l1 4-2 2q2 4 6 6l2-2 4 1v4Q6 20 5 4z';
const PICTURE = 'M4 5h16v14H4zM5 17l5-6 4 4 2-2 3 3';
const CALENDAR = 'M5 6h14v14H5zM5 10h14M9 3v4M15 3v4';
const CLOCK = `${RING}M12 7v5l4 2`;
const MAP = 'M4 6l5-2 6 2 5-2v14l-5 2-6-2-5 2zM9 4v14M15 6v14';
const PERSON = `${circle(12, 8, 3)}M5 20q0-6 7-6t7 6z`;
const SLIDERS = 'M4 7h16M4 12h16M4 17h16M9 5v4M15 10v4M8 15v4';
const PADLOCK = 'M6 11h12v9H6zM8 11V8a4 4 0 0 1 8 0v3';
const BUBBLE = 'M4 5h16v11H9l-5 4z';
const STAR = 'M12 2l2.9 6.6 7.1.7-5.4 4.8 1.6 7-6.2-3.7-6.2 3.7 1.6-7L2 9.3l7.1-.7z';
const DOT = circle(12, 12, 9);
const BOX = 'M3 3h18v18H3z';

const MENU_ICONS = {
  add: `${RING}M12 8v8M8 12h8`,
  agenda: 'M5 4h14v16H5zM8 9h8M8 13h8',
  call: HANDSET,
  camera: `M4 8h4l1-2h6l1 2h4v11H4z${circle(12, 13, 3)}`,
  close_clear_cancel: CROSS,
  compass: `${RING}M15 9l-2 4-4 2 2-4z`,
  crop: 'M7 3v14h14M3 7h14v14',
  day: CALENDAR,
  delete: 'M5 7h14M10 4h4M7 7l1 13h8l1-13',
  directions: 'M12 3l9 9-9 9-9-9zM9 14v-3h6',
  edit: 'M5 19v-3L16 5l3 3L8 19z',
  gallery: PICTURE,
  help: `${RING}M9.5 10a2.5 2.5 0 1 1 2.5 2.5V14M12 15.5v2`,
  info_details: INFO,
  manage: SLIDERS,
  mapmode: MAP,
  month: CALENDAR,
  more: `${RING}M8 10l4 4 4-4`,
  my_calendar: CALENDAR,
  mylocation: `${circle(12, 12, 6)}M12 2v6M12 16v6M2 12h6M16 12h6`,
  myplaces: PERSON,
  preferences: SLIDERS,
  recent_history: CLOCK,
  report_image: PICTURE,
  revert: 'M9 5L5 9l4 4M5 9h9a5 5 0 0 1 0 10H8',
  rotate: 'M19 12a7 7 0 1 1-2-5M18 3v5h-5',
  save: 'M5 5h11l3 3v11H5zM8 5v4h7V5M8 19v-6h8v6',
  search: LENS,
  send: 'M4 5l16 7-16 7 3-7z',
  set_as: PICTURE,
  share: `${circle(6, 12, 2)}${circle(17, 6, 2)}${circle(17, 18, 2)}M15 7l-7 4M8 13l7 4`,
  slideshow: 'M4 5h16v14H4zM10 9l5 3-5 3z',
  sort_alphabetically: 'M3 17L7 7l4 10M5 14h4M14 8h6l-6 8h7',
  sort_by_size: 'M4 7h16M4 12h11M4 17h6',
  today: CALENDAR,
  upload: 'M12 16V5M7 10l5-5 5 5M5 20h14',
  view: `M3 12q9-11 18 0-9 11-18 0z${circle(12, 12, 2)}`,
  week: CALENDAR,
  zoom: LENS,
};

function line(size: number, color: string, pathData: string): ElementSource {
  return square(size, 24, {}, stroked(pathData, color));
}

function solid(size: number, color: string, pathData: string): ElementSource {
  return square(size, 24, {}, filled(pathData, color));
}

function starButton(color: string): ElementSource {
  return framed(30, 32, solid(30, color, STAR));
}

export const ICONS: Sources = {
  ...Object.fromEntries(Object.entries(MENU_ICONS).map(([name, path]) => [`ic_menu_${name}`, line(32, GREY, path)])),
  ic_dialog_alert: solid(32, WHITE, WARNING),
  ic_dialog_dialer: solid(32, WHITE, HANDSET),
  ic_dialog_email: line(32, WHITE, ENVELOPE),
  ic_dialog_info: line(32, WHITE, INFO),
  ic_dialog_map: line(32, WHITE, MAP),
  ic_delete: line(32, RED, CROSS),
  ic_input_add: line(32, GREEN, PLUS),
  ic_input_delete: line(32, GREY, 'M3 12l5-6h13v12H8zM11 9l6 6M17 9l-6 6'),
  ic_input_get: line(32, GREY, 'M6 4h12v16l-6-4-6 4z'),
  ic_lock_idle_alarm: line(16, WHITE, CLOCK),
  ic_lock_idle_lock: line(25, WHITE, PADLOCK),
  ic_lock_lock: line(32, WHITE, PADLOCK),
  ic_media_ff: solid(32, WHITE, 'M4 6l8 6-8 6zM12 6l8 6-8 6z'),
  ic_media_next: solid(32, WHITE, 'M6 6l9 6-9 6zM16 6h2v12h-2z'),
  ic_media_pause: solid(32, WHITE, 'M6 5h4v14H6zM14 5h4v14h-4z'),
  ic_media_play: solid(32, WHITE, 'M7 5l12 7-12 7z'),
  ic_media_previous: solid(32, WHITE, 'M18 6l-9 6 9 6zM6 6h2v12H6z'),
  ic_media_rew: solid(32, WHITE, 'M20 6l-8 6 8 6zM12 6l-8 6 8 6z'),
  ic_popup_reminder: solid(32, WHITE, 'M4 18l2-2v-6a6 6 0 0 1 12 0v6l2 2zM10 19h4l-2 3z'),
  ic_search_category_default: line(48, GREY, LENS),
  ic_secure: line(16, GREY, PADLOCK),
  btn_star: twoWay('state_checked', starButton(GOLD), starButton(PALE)),
  btn_star_big_on: starButton(GOLD),
  btn_star_big_off: starButton(PALE),
  star_big_on: solid(32, GOLD, STAR),
  star_big_off: solid(32, PALE, STAR),
  star_on: solid(27, GOLD, STAR),
  star_off: solid(27, PALE, STAR),
  checkbox_on_background: square(19, 24, {}, stroked(BOX, GREY), stroked('M7 12l4 4 7-8', GREEN)),
  checkbox_off_background: line(19, GREY, BOX),
  radiobutton_on_background: square(19, 24, {}, stroked(DOT, GREY), filled(circle(12, 12, 5), GREEN)),
  radiobutton_off_background: line(19, GREY, DOT),
  presence_online: solid(16, GREEN, DOT),
  presence_away: solid(16, GOLD, DOT),
  presence_busy: solid(16, RED, DOT),
  presence_invisible: solid(16, PALE, DOT),
  presence_offline: line(16, PALE, DOT),
  stat_notify_chat: solid(24, WHITE, BUBBLE),
  stat_notify_error: solid(24, WHITE, WARNING),
  stat_sys_warning: solid(24, WHITE, WARNING),
  sym_action_call: solid(30, GREEN, HANDSET),
  sym_action_chat: line(32, GREY, BUBBLE),
  sym_action_email: line(30, GREY, ENVELOPE),
  sym_contact_card: line(16, GREY, PERSON),
  sym_def_app_icon: square(72, 24, {}, filled(circle(12, 12, 11), '#26a69a'), stroked('M7 8h10M7 12h10M7 16h10')),
};
