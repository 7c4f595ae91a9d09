import { LESSONS, type Lesson } from './lessons';

export interface CrashCause {
  /** Tried on `ClassName: message`, with the class's simple name. */
  readonly pattern: RegExp;
  readonly text: string;
  readonly lesson?: Lesson;
}

/** Mistakes with Android's API. These say more than the Java exception under them, so they are tried first. */
export const ANDROID_CAUSES: readonly CrashCause[] = [
  {
    pattern: /is not supported in AdapterView/,
    text: 'Something tried to add a view to the list or take one out, and only the list may do that. In getView, inflate with (layout, parent, false).',
    lesson: LESSONS.baseAdapter,
  },
  {
    pattern: /ArrayAdapter requires the resource ID to be a TextView/,
    text: 'ArrayAdapter writes each item into one TextView, and this row is something else. Use a row that is a TextView, or pass the id of the TextView inside it.',
    lesson: LESSONS.firstList,
  },
  {
    pattern: /^NullPointerException: .*getImportantForAccessibility/,
    text: 'getView returned null. It must return the row that it built or recycled.',
    lesson: LESSONS.baseAdapter,
  },
  {
    pattern: /^NullPointerException: .*'\S+ android\.(widget|view)\./,
    text: 'A view was null. findViewById gives null when the id is not in the layout that it searches: check that setContentView came first and, in getView, that you search the row.',
    lesson: LESSONS.baseAdapter,
  },
  {
    pattern: /NotFoundException: String resource ID/,
    text: 'An int was taken as the id of a string resource. To show a number, turn it into text first: String.valueOf(number).',
  },
  {
    pattern: /You must supply a layout_(width|height)/,
    text: 'Every view in a layout needs both android:layout_width and android:layout_height. The message gives the line of the one that lacks it.',
  },
  {
    pattern: /Error inflating class/,
    text: 'A tag in the layout could not be turned into a view. Check its spelling; a class of your own needs its full name and a (Context, AttributeSet) constructor.',
  },
  {
    pattern: /The content of the adapter has changed/,
    text: 'The number of items changed and the list was not told. Change the data through the adapter, or call notifyDataSetChanged() straight after changing it.',
    lesson: LESSONS.firstList,
  },
  {
    pattern: /The specified child already has a parent/,
    text: 'A view can be in only one place. Inflate a new one, or remove this one from its parent first.',
  },
  {
    pattern: /^SuperNotCalledException/,
    text: 'Android has work of its own to do in this method. Begin your override with a call to the same method of super.',
  },
  {
    pattern: /You need to use a Theme\.AppCompat theme/,
    text: 'AppCompat classes need an AppCompat or Material Components theme. Change the parent of the app’s theme.',
  },
];

export const JAVA_CAUSES: readonly CrashCause[] = [
  {
    pattern: /^UnsupportedOperationException/,
    text: 'Usually this means adding to or removing from a list of fixed size: one made from an array, or by Arrays.asList or List.of. Copy it into a new ArrayList.',
    lesson: LESSONS.firstList,
  },
  {
    pattern: /^\w*IndexOutOfBoundsException/,
    text: 'The code asked for a position that does not exist. Positions run from 0 to one less than the size. In an adapter, check that getCount matches the data.',
    lesson: LESSONS.baseAdapter,
  },
  {
    pattern: /^NullPointerException/,
    text: 'The code used a value that was null. Find what stands before the dot on that line, and where it should have been set. A null item in an ArrayAdapter does this too.',
  },
  {
    pattern: /^ClassCastException/,
    text: 'An object was treated as a type that it is not. If it is a view, compare the type in the Java with the tag in the XML.',
  },
  {
    pattern: /^ConcurrentModificationException/,
    text: 'A collection changed while a loop was going through it. Use removeIf, or loop over a copy.',
  },
  { pattern: /^ArithmeticException: divide by zero/, text: 'A whole number was divided by zero.' },
  {
    pattern: /^NumberFormatException/,
    text: 'The text is not a number. Empty text and stray spaces count too, so check it first or catch the exception.',
  },
  {
    pattern: /^StackOverflowError/,
    text: 'A method kept calling itself and never came back. Look for the line that repeats in the trace.',
  },
  {
    pattern: /^OutOfMemoryError/,
    text: 'The app asked for more memory than it may have. Look for a loop that keeps adding to something.',
  },
];
