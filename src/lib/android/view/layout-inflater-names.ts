// Tells a real view that ListLab lacks from a misspelt one, which crashes on a phone too.

const FRAMEWORK_VIEWS = `AbsoluteLayout ActionMenuView AdapterViewFlipper AnalogClock AutoCompleteTextView CalendarView
  Chronometer DatePicker DialerFilter DigitalClock ExpandableListView Gallery GridLayout GridView HorizontalScrollView
  ImageSwitcher MediaController MultiAutoCompleteTextView NumberPicker QuickContactBadge RatingBar SearchView SeekBar
  SlidingDrawer Space Spinner StackView SurfaceView TabHost TabWidget TextClock TextSwitcher TextureView TimePicker
  ToggleButton Toolbar TwoLineListItem VideoView ViewAnimator ViewFlipper ViewStub ViewSwitcher WebView ZoomButton
  ZoomControls blink fragment`.split(/\s+/);

/** The library packages whose views are all known, and those views. */
const KNOWN_PACKAGES = new Map([
  ['androidx.appcompat.widget', /^(AppCompat\w+|ActionMenuView|LinearLayoutCompat|SearchView|SwitchCompat|Toolbar)$/],
  ['androidx.cardview.widget', /^CardView$/],
  ['androidx.constraintlayout.widget', /^(Barrier|ConstraintLayout|Group|Guideline|Placeholder)$/],
  ['androidx.coordinatorlayout.widget', /^CoordinatorLayout$/],
  ['androidx.recyclerview.widget', /^RecyclerView$/],
]);

/** Where libraries keep their classes. `com.example` is where apps do. */
const LIBRARY_PACKAGE =
  /^(androidx?|com\.(google|github|airbnb|facebook|makeramen|mikhaellopez)|de\.hdodenhof|pl\.droidsonroids)\./;

export function isRealView(tag: string): boolean {
  const simpleName = tag.slice(tag.lastIndexOf('.') + 1);
  const packageName = tag.slice(0, Math.max(tag.lastIndexOf('.'), 0));
  if (/^(android\.(widget|view|webkit))?$/.test(packageName)) return FRAMEWORK_VIEWS.includes(simpleName);
  return KNOWN_PACKAGES.get(packageName)?.test(simpleName) ?? LIBRARY_PACKAGE.test(tag);
}
