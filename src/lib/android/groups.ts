// The parts of the framework that are fetched only for a project that names them. See docs/java-library.md.
import { addClassGroups } from '../java/runtime/core/class-groups';

addClassGroups([
  { words: ['CardView', 'MaterialCardView'], load: () => import('./widget/material/material-card-view') },
  { words: ['CoordinatorLayout', 'AppBarLayout'], load: () => import('./widget/coordinator/coordinator-layout') },
  {
    words: ['FloatingActionButton', 'ExtendedFloatingActionButton'],
    load: () => import('./widget/material/floating-buttons'),
  },
  { words: ['Snackbar', 'BaseTransientBottomBar'], load: () => import('./widget/snackbar/snackbar') },
  { words: ['TextInputLayout', 'TextInputEditText'], load: () => import('./widget/text-input/text-input-layout') },
  {
    words: ['SwitchMaterial', 'MaterialSwitch', 'MaterialDivider', 'ShapeableImageView'],
    load: () => import('./widget/material/variants'),
  },
  { words: ['SearchView', 'MenuItemCompat'], load: () => import('./widget/search') },
  {
    words: [
      'AutoCompleteTextView',
      'MultiAutoCompleteTextView',
      'AppCompatAutoCompleteTextView',
      'AppCompatMultiAutoCompleteTextView',
      'MaterialAutoCompleteTextView',
    ],
    load: () => import('./widget/auto-complete'),
  },
  { words: ['PopupWindow', 'ListPopupWindow'], load: () => import('./widget/popups/list-popup-window') },
  {
    words: [
      'ExpandableListView',
      'ExpandableListAdapter',
      'BaseExpandableListAdapter',
      'SimpleExpandableListAdapter',
      'HeterogeneousExpandableList',
      'ExpandableListActivity',
    ],
    load: () => import('./widget/expandable'),
  },
  {
    words: ['CursorTreeAdapter', 'ResourceCursorTreeAdapter', 'SimpleCursorTreeAdapter'],
    load: () => import('./widget/expandable/simple-cursor-tree-adapter'),
  },
  { words: ['SwipeRefreshLayout'], load: () => import('./widget/swipe-refresh-layout') },
  { words: ['BottomSheetDialog', 'BottomSheetDialogFragment'], load: () => import('./app/dialog/bottom-sheet-dialog') },
  {
    words: [
      'Animation',
      'AnimationSet',
      'AnimationUtils',
      'AlphaAnimation',
      'TranslateAnimation',
      'ScaleAnimation',
      'RotateAnimation',
      'startAnimation',
      'setAnimation',
      'getAnimation',
      'clearAnimation',
    ],
    load: () => import('./view/tween/animation-utils'),
  },
  { words: ['ClipboardManager', 'ClipData', 'CLIPBOARD_SERVICE'], load: () => import('./extras/clipboard') },
  { words: ['Patterns'], load: () => import('./extras/patterns') },
  {
    words: ['ComponentName', 'PackageManager', 'getComponentName', 'getPackageManager', 'resolveActivity'],
    load: () => import('./extras/components'),
  },
  {
    words: ['SearchManager', 'SearchableInfo', 'SEARCH_SERVICE', 'ACTION_SEARCH', 'setSearchableInfo'],
    load: () => import('./widget/search/search-manager'),
  },
  {
    words: ['WindowCompat', 'AppCompatDelegate', 'setSystemUiVisibility', 'setRequestedOrientation', 'ActivityInfo'],
    load: () => import('./extras/window-settings'),
  },
  {
    words: ['SeekBar', 'RatingBar', 'AbsSeekBar', 'AppCompatSeekBar', 'AppCompatRatingBar'],
    load: () => import('./widget/sliders'),
  },
  { words: ['GridLayout'], load: () => import('./widget/layouts/grid-layout') },
  { words: ['NumberPicker'], load: () => import('./widget/number-picker') },
]);
