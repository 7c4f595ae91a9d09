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
    ],
    load: () => import('./widget/expandable'),
  },
  {
    words: ['SeekBar', 'RatingBar', 'AbsSeekBar', 'AppCompatSeekBar', 'AppCompatRatingBar'],
    load: () => import('./widget/sliders'),
  },
  { words: ['GridLayout'], load: () => import('./widget/layouts/grid-layout') },
  { words: ['NumberPicker'], load: () => import('./widget/number-picker') },
]);
