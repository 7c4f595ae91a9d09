import {
  BOOLEAN,
  COLOR,
  DIMENSION,
  enumOf,
  flagsOf,
  FLOAT,
  formatOf,
  INTEGER,
  REFERENCE,
  STRING,
} from '../model/format';
import type { AttributeGroups } from './index';
import { IME_OPTIONS, SOFT_INPUT_MODE } from './symbols';

/** Templates are full of these, and they would change nothing on this phone, so they get no warning. */
export const HARMLESS_ATTRIBUTES: AttributeGroups = {
  'Installing and backing up': {
    versionCode: INTEGER,
    versionName: STRING,
    minSdkVersion: formatOf('string', 'integer'),
    targetSdkVersion: formatOf('string', 'integer'),
    maxSdkVersion: INTEGER,
    exported: BOOLEAN,
    allowBackup: BOOLEAN,
    fullBackupContent: formatOf('reference', 'boolean'),
    dataExtractionRules: REFERENCE,
    roundIcon: REFERENCE,
    supportsRtl: BOOLEAN,
  },
  'The soft keyboard and autofill': {
    windowSoftInputMode: SOFT_INPUT_MODE,
    imeOptions: IME_OPTIONS,
    autofillHints: formatOf('reference', 'string'),
    importantForAutofill: flagsOf({ auto: 0, yes: 1, no: 2, yesExcludeDescendants: 4, noExcludeDescendants: 8 }),
    labelFor: REFERENCE,
  },
  'System bars': {
    fitsSystemWindows: BOOLEAN,
    navigationBarColor: COLOR,
    windowDrawsSystemBarBackgrounds: BOOLEAN,
    windowLightStatusBar: BOOLEAN,
  },
  'Drawing hints': {
    cacheColorHint: COLOR,
    scrollingCache: BOOLEAN,
    animationCache: BOOLEAN,
    alwaysDrawnWithCache: BOOLEAN,
    autoMirrored: BOOLEAN,
    dither: BOOLEAN,
    useLevel: BOOLEAN,
    strokeLineJoin: enumOf({ miter: 0, round: 1, bevel: 2 }),
  },
  'Drawing tools': {
    'app:layout_editor_absoluteX': DIMENSION,
    'app:layout_editor_absoluteY': DIMENSION,
    'app:layout_constraintLeft_creator': INTEGER,
    'app:layout_constraintRight_creator': INTEGER,
    'app:layout_constraintTop_creator': INTEGER,
    'app:layout_constraintBottom_creator': INTEGER,
    'app:layout_constraintBaseline_creator': INTEGER,
  },
  'The launcher icon’s gradient': {
    startX: FLOAT,
    startY: FLOAT,
    endX: FLOAT,
    endY: FLOAT,
    offset: FLOAT,
  },
};
