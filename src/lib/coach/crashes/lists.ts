import { isIn, isInGetView, isInListener, isOutsideApp, type CrashCause } from './cause';

const IF_A_ROW_WAS_TAPPED =
  'If that is the position of a tapped row, it counts the list’s headers too: parent.getItemAtPosition(position) allows for them.';

export const LIST_CAUSES: readonly CrashCause[] = [
  {
    pattern: /is not supported in AdapterView/,
    text: 'Something tried to add a view to the list or take one out, and only the list may do that. In getView, inflate with (layout, parent, false). In XML, a list has no children.',
    lesson: 'base-adapter',
    clinic: 'inflate-attaches',
  },
  {
    pattern: /ArrayAdapter requires the resource ID to be a TextView/,
    text: 'ArrayAdapter writes each item into one TextView, and this row is something else. Use a row that is a TextView, or pass the id of the TextView inside it.',
    lesson: 'your-first-list',
    clinic: 'row-root-not-text-view',
  },
  {
    pattern: /Failed to find view with ID \S*?(\w+) in item layout/,
    text: 'ArrayAdapter was told to write into the view “$1”, and the row’s layout has no view with that id. Check that the layout and the id that you passed belong together.',
    lesson: 'your-first-list',
    clinic: 'row-root-not-text-view',
  },
  {
    pattern: /^NullPointerException: .*getImportantForAccessibility/,
    text: 'getView returned null. It must return the row that it built or recycled.',
    lesson: 'base-adapter',
  },
  {
    pattern: /^NullPointerException: .*java\.lang\.Object\.toString\(\)/,
    when: (exception) => isOutsideApp(exception) || isInGetView(exception),
    text: 'One of the adapter’s items is null, and its row has just come into view. Look for an array that is longer than what was put in it.',
    lesson: 'your-first-list',
    clinic: 'null-item',
  },
  {
    pattern: /^NullPointerException: .*java\.util\.List\.size\(\)/,
    when: isOutsideApp,
    text: 'The adapter’s list of items is null. In a SimpleAdapter, that happens when its filter meets a value that is not a String.',
    lesson: 'simple-adapter',
  },
  {
    pattern: /^NullPointerException: .*\.(setAdapter|setOnItemClickListener)\(/,
    text: '$1 was called on a list that is null. Call setContentView before findViewById, and check that the layout has a view with that id.',
    lesson: 'your-first-list',
    clinic: 'lookup-before-set-content-view',
  },
  {
    pattern: /^NullPointerException: .* field '\S+ \S*?(\w*Holder)\.\w+'/,
    when: isInGetView,
    text: 'The $1 is null. Store it with setTag when you build the row, so that getTag can give it back when the row is reused.',
    lesson: 'view-holder',
    clinic: 'holder-never-stored',
  },
  {
    pattern: /^NullPointerException: .*android\.view\.View\.(findViewById|getTag|setTag)\(/,
    when: isInGetView,
    text: '$1 was called on a row that is null. convertView is null until the list has a row to spare, so inflate one in that case and use it from there on.',
    lesson: 'recycling',
  },
  {
    pattern: /^NullPointerException: .* method '\S+ android\.(?:widget|view)\.(\w*(?:View|Button|Box|Bar|Text))\.(\w+)/,
    when: isInGetView,
    text: '$2 was called on a null $1. Search the row, with row.findViewById, for an id that is in its layout. If rows have several layouts, each needs its own view type.',
    lesson: 'row-types',
    clinic: 'one-view-type',
  },
  {
    pattern: /The content of the adapter has changed/,
    text: 'The number of items changed and the list was not told. Change the data on the main thread, and call notifyDataSetChanged() straight after.',
    lesson: 'notify-data-set-changed',
    clinic: 'missing-notify',
  },
  {
    pattern: /^ArrayIndexOutOfBoundsException: length=(\d+); index=(\d+)/,
    when: isOutsideApp,
    text: 'getItemViewType gave $2, and getViewTypeCount says that there are $1 types. Types are numbered from 0, so each must be less than the count.',
    lesson: 'row-types',
  },
  {
    pattern: /^IndexOutOfBoundsException: Index:? (\d+)\D+(\d+)/,
    when: isOutsideApp,
    text: 'The list asked for position $1, and the size of the data is now $2. Items were removed and the list was not told: call notifyDataSetChanged() after each change.',
    lesson: 'notify-data-set-changed',
    clinic: 'missing-notify',
  },
  {
    pattern: /^(?:Array)?IndexOutOfBoundsException/,
    when: isInGetView,
    text: 'getView reached for an item that does not exist. Check that getCount gives the size of the same data, and that notifyDataSetChanged() follows each removal.',
    lesson: 'base-adapter',
  },
  {
    pattern: /^(?:Array)?IndexOutOfBoundsException/,
    when: isIn('onItemClick', 'onItemLongClick', 'onListItemClick'),
    text: 'The code reached past the end of its data after a tap on a row. A tap’s position counts headers and follows the filter, so get the item with parent.getItemAtPosition(position).',
    lesson: 'headers-and-empty-views',
    clinic: 'header-shifts-positions',
  },
  {
    pattern: /^IndexOutOfBoundsException: Index:? (\d+)\D+(\d+)/,
    when: isInListener,
    text: `The listener asked for position $1, and the size is $2. ${IF_A_ROW_WAS_TAPPED}`,
    lesson: 'headers-and-empty-views',
    clinic: 'header-shifts-positions',
  },
  {
    pattern: /^ArrayIndexOutOfBoundsException: length=(\d+); index=(\d+)/,
    when: isInListener,
    text: `The listener asked for index $2, and the length is $1. ${IF_A_ROW_WAS_TAPPED}`,
    lesson: 'headers-and-empty-views',
    clinic: 'header-shifts-positions',
  },
  {
    pattern: /HeaderViewListAdapter cannot be cast/,
    text: 'A list with a header or a footer wraps your adapter in one of its own, and getAdapter returns that. Keep your adapter in a field.',
    lesson: 'headers-and-empty-views',
  },
  {
    pattern: /^ClassCastException: \S*?(\w*Holder) cannot be cast to \S*?(\w*Holder)$/,
    text: 'A row that was built with a $1 came back for an item that needs a $2. Give each layout its own type, with getViewTypeCount and getItemViewType.',
    lesson: 'row-types',
    clinic: 'one-view-type',
  },
  {
    pattern: /(\w+) is not a +view that can be bounds by this (\w+)/,
    text: '$2 knows how to fill text views and images, but not a $1. Give it a ViewBinder that fills that view and returns true.',
    lesson: 'simple-adapter',
  },
  {
    pattern: /(\w+) should be bound to a Boolean/,
    text: 'SimpleAdapter can tick a $1 only from a Boolean. Put true or false in the map under that key.',
    lesson: 'simple-adapter',
  },
  {
    pattern: /must have a ListView whose id attribute is/,
    text: 'ListActivity and ListFragment find their list by one fixed id. Give the ListView android:id="@android:id/list".',
    lesson: 'headers-and-empty-views',
  },
  {
    pattern: /Don't call setOnClickListener for an AdapterView/,
    text: 'A list reports which row was tapped, so it takes a listener of its own kind. Use setOnItemClickListener.',
    lesson: 'taps-and-choices',
  },
  {
    pattern: /setOnItemClickListener cannot be used with a spinner/,
    text: 'A spinner reports choices, not clicks. Use setOnItemSelectedListener.',
  },
  {
    pattern: /For ExpandableListView, use setAdapter\(ExpandableListAdapter\)/,
    text: 'An ExpandableListView needs groups and their children, which a list’s adapter cannot give. Use a BaseExpandableListAdapter or a SimpleExpandableListAdapter.',
  },
  {
    pattern: /Can't have a viewTypeCount < 1/,
    text: 'getViewTypeCount gave less than 1. It is the number of different row layouts, not the number of items.',
    lesson: 'row-types',
  },
];
