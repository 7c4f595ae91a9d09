// The longer lists of words that attributes take, with Android's numbers for them.
import { enumOf, flagsOf } from '../model/format';

export const GRAVITY = flagsOf({
  center_horizontal: 1,
  left: 3,
  right: 5,
  fill_horizontal: 7,
  clip_horizontal: 8,
  center_vertical: 0x10,
  center: 0x11,
  top: 0x30,
  bottom: 0x50,
  fill_vertical: 0x70,
  fill: 0x77,
  clip_vertical: 0x80,
  start: 0x800003,
  end: 0x800005,
});

export const LAYOUT_SIZE = enumOf({ wrap_content: -2, fill_parent: -1, match_parent: -1 }, 'dimension');

export const INPUT_TYPE = flagsOf({
  none: 0,
  text: 1,
  number: 2,
  phone: 3,
  datetime: 4,
  textUri: 0x11,
  numberPassword: 0x12,
  date: 0x14,
  textEmailAddress: 0x21,
  time: 0x24,
  textEmailSubject: 0x31,
  textShortMessage: 0x41,
  textLongMessage: 0x51,
  textPersonName: 0x61,
  textPostalAddress: 0x71,
  textPassword: 0x81,
  textVisiblePassword: 0x91,
  textWebEditText: 0xa1,
  textFilter: 0xb1,
  textPhonetic: 0xc1,
  textWebEmailAddress: 0xd1,
  textWebPassword: 0xe1,
  textCapCharacters: 0x1001,
  numberSigned: 0x1002,
  textCapWords: 0x2001,
  numberDecimal: 0x2002,
  textCapSentences: 0x4001,
  textAutoCorrect: 0x8001,
  textAutoComplete: 0x10001,
  textMultiLine: 0x20001,
  textImeMultiLine: 0x40001,
  textNoSuggestions: 0x80001,
  textEnableTextConversionSuggestions: 0x100001,
});

export const SHOW_AS_ACTION = flagsOf({ never: 0, ifRoom: 1, always: 2, withText: 4, collapseActionView: 8 });

export const CHAIN_STYLE = enumOf({ spread: 0, spread_inside: 1, packed: 2 });

export const IME_OPTIONS = flagsOf({
  actionUnspecified: 0,
  normal: 0,
  actionNone: 1,
  actionGo: 2,
  actionSearch: 3,
  actionSend: 4,
  actionNext: 5,
  actionDone: 6,
  actionPrevious: 7,
  flagNoPersonalizedLearning: 0x1000000,
  flagNoFullscreen: 0x2000000,
  flagNavigatePrevious: 0x4000000,
  flagNavigateNext: 0x8000000,
  flagNoExtractUi: 0x10000000,
  flagNoAccessoryAction: 0x20000000,
  flagNoEnterAction: 0x40000000,
  flagForceAscii: -2147483648,
});

export const CONFIGURATION_CHANGES = flagsOf({
  mcc: 1,
  mnc: 2,
  locale: 4,
  touchscreen: 8,
  keyboard: 0x10,
  keyboardHidden: 0x20,
  navigation: 0x40,
  orientation: 0x80,
  screenLayout: 0x100,
  uiMode: 0x200,
  screenSize: 0x400,
  smallestScreenSize: 0x800,
  density: 0x1000,
  layoutDirection: 0x2000,
  colorMode: 0x4000,
  grammaticalGender: 0x8000,
  fontWeightAdjustment: 0x10000000,
  fontScale: 0x40000000,
});

export const SCREEN_ORIENTATION = enumOf({
  landscape: 0,
  portrait: 1,
  user: 2,
  behind: 3,
  sensor: 4,
  nosensor: 5,
  sensorLandscape: 6,
  sensorPortrait: 7,
  reverseLandscape: 8,
  reversePortrait: 9,
  fullSensor: 10,
  userLandscape: 11,
  userPortrait: 12,
  fullUser: 13,
  locked: 14,
  unspecified: -1,
});

export const SOFT_INPUT_MODE = flagsOf({
  adjustUnspecified: 0,
  stateUnspecified: 0,
  stateUnchanged: 1,
  stateHidden: 2,
  stateAlwaysHidden: 3,
  stateVisible: 4,
  stateAlwaysVisible: 5,
  adjustResize: 0x10,
  adjustPan: 0x20,
  adjustNothing: 0x30,
});
