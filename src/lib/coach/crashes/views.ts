import { isInConstructor, type CrashCause } from './cause';

export const VIEW_CAUSES: readonly CrashCause[] = [
  {
    pattern: /^NullPointerException: .* method '\S+ android\.(?:content\.Context|view\.Window)\.|before onCreate\(\)/,
    when: isInConstructor,
    text: 'A Context was used before it was ready. An activity’s fields are set before Android has connected it, so find and make views in onCreate.',
  },
  {
    pattern: /^NullPointerException: .* method '\S+ android\.widget\.Button\.(\w+)/,
    text: '$1 was called on a null Button. findViewById gives null for an id that is not in the layout that it searches, and a dialog’s getButton gives null until show().',
  },
  {
    pattern: /^NullPointerException: .* method '\S+ android\.widget\.EditText\.getText/,
    text: 'The EditText is null. If it is in a dialog, look for it in the dialog’s view: the activity’s findViewById searches only the activity’s own layout.',
    lesson: 'custom-dialogs',
    clinic: 'dialog-field-on-activity',
  },
  {
    pattern:
      /^NullPointerException: .* method '\S+ android\.(?:widget|view)\.(\w*(?:View|Button|Box|Bar|Text|Layout|Group))\.(\w+)/,
    text: '$2 was called on a null $1. findViewById gives null for an id that is not in the layout that it searches. Check that setContentView came first, and look for a dialog’s views in the dialog.',
    lesson: 'your-first-list',
    clinic: 'lookup-before-set-content-view',
  },
  {
    pattern: /^ClassCastException: \S*?(\w+\$LayoutParams) cannot be cast to \S*?(\w+\$LayoutParams)/,
    text: 'A view has $1 where $2 are needed. Layout params are of the kind that the view’s parent reads.',
  },
  {
    pattern: /^ClassCastException: android\S*\.widget\.(\w+) cannot be cast to \S*?(\w+)$/,
    text: 'The view’s type is $1, and the Java takes it for $2. Compare the Java with the tag in the XML. In a list, each row layout needs its own view type.',
  },
  {
    pattern: /NotFoundException: String resource ID/,
    text: 'An int was taken as the id of a string resource. To show a number, turn it into text first: String.valueOf(number).',
    lesson: 'custom-array-adapter',
    clinic: 'int-as-resource-id',
  },
  {
    pattern: /NotFoundException: .*[Rr]esource ID/,
    text: 'This int is not the id of a resource of the kind that is needed. Look for R.id where R.layout belongs, or a plain number or colour in the place of an id.',
    lesson: 'custom-array-adapter',
    clinic: 'int-as-resource-id',
  },
  {
    pattern: /line #(\d+): You must supply a (layout_\w+)/,
    text: 'The view on line $1 of the layout has no android:$2. Every view needs both a width and a height.',
  },
  {
    pattern: /(\w+) can host only one direct child/,
    text: 'A $1 scrolls one view. Put its children in a LinearLayout, and put that inside it.',
  },
  {
    pattern: /Circular dependencies cannot exist in RelativeLayout/,
    text: 'Views in the RelativeLayout are placed by each other in a circle, so none can go first. Tie one of them to the parent.',
  },
  {
    pattern: /The specified child already has a parent/,
    text: 'A view can be in only one place, and this one is still in another, perhaps an earlier dialog. Inflate a new one each time, or remove it from its parent first.',
    lesson: 'custom-dialogs',
    clinic: 'dialog-view-reused',
  },
  {
    pattern: /Could not find method (\w+)\(View\)/,
    text: 'The layout says android:onClick="$1", and the activity has no such method. It must be written public void $1(View view).',
  },
  {
    pattern: /^NoSuchMethodException: \S*?(\w+)\.<init>.*AttributeSet/,
    text: 'To be made from XML, $1 needs a public constructor that takes (Context, AttributeSet).',
  },
  {
    pattern: /^ClassNotFoundException: android\.view\.(\w+)/,
    text: 'There is no view called $1. Check the tag’s spelling; a class of your own needs its full name, with the package.',
  },
  {
    pattern: /^IllegalArgumentException: Unknown color/,
    text: 'parseColor could not read the text. Write # and then six or eight hex digits, such as "#FF8800".',
  },
];
