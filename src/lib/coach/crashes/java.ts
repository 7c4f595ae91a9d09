import type { CrashCause } from './cause';

/** Java's own exceptions. Any mistake with Android's API ends in one of these, so they are tried last. */
export const JAVA_CAUSES: readonly CrashCause[] = [
  {
    pattern: /^UnsupportedOperationException: (remove)?$/,
    text: 'Usually this means adding to or removing from a list of fixed size: one made from an array, or by Arrays.asList or List.of. Copy it into a new ArrayList.',
    lesson: 'your-first-list',
    clinic: 'fixed-size-list',
  },
  {
    pattern: /^StringIndexOutOfBoundsException/,
    text: 'The code asked for a part of a string that is not there. The string may be empty, or indexOf may have given -1.',
  },
  {
    pattern: /^ArrayIndexOutOfBoundsException: length=(\d+); index=(-?\d+)/,
    text: 'The code asked for index $2, and the length is $1. Indexes run from 0 to one less than the length.',
  },
  {
    pattern: /^\w*IndexOutOfBoundsException: Index:? (-?\d+)\D+(\d+)/,
    text: 'The code asked for position $1, and the size is $2. Positions run from 0 to one less than the size.',
  },
  {
    pattern: /^\w*IndexOutOfBoundsException/,
    text: 'The code asked for a position that does not exist. Positions run from 0 to one less than the size.',
  },
  {
    pattern: /^NullPointerException: .*java\.lang\.(\w+)\.(int|long|double|float|boolean|char|short|byte)Value\(/,
    text: 'A null $1 was used as a plain $2, which cannot be null. A map gives null for a key that it lacks; getOrDefault avoids that.',
  },
  {
    pattern: /^NullPointerException: .*invoke \w+ method '\S+ \S*?(\w+)\.(\w+)\(/,
    text: '$2 was called on a null $1. Find where that value comes from, and where it should have been set.',
  },
  {
    pattern: /^NullPointerException: .* field '\S+ \S*?(\w+)\.(\w+)'/,
    text: 'The code reached for the field $2 of a null $1. Find where that value comes from, and where it should have been set.',
  },
  {
    pattern: /^NullPointerException: .*null array/,
    text: 'The array is null. Declaring an array does not make one: it needs new, or a list of values.',
  },
  {
    pattern: /^NullPointerException/,
    text: 'A value was null where an object is needed. Look at each value that the line uses or passes on, and at where it should have been set.',
  },
  {
    pattern: /^ClassCastException: \S*?(\w+) cannot be cast to java\.lang\.Comparable/,
    text: 'Java does not know how to put $1 objects in order. Pass a Comparator, or implement Comparable.',
  },
  {
    pattern: /^ClassCastException: \S*?([\w[\]]+) cannot be cast to \S*?([\w[\]]+)$/,
    text: 'An object of type $1 was used as $2. A cast does not convert anything, so check what was put there.',
  },
  {
    pattern: /^ConcurrentModificationException/,
    text: 'A collection changed while a loop was going through it. Use removeIf, or loop over a copy.',
  },
  {
    pattern: /^NoSuchElementException/,
    text: 'The code asked for an element when there was none left. Check hasNext, isEmpty or isPresent first.',
  },
  {
    pattern: /stream has already been operated upon or closed/,
    text: 'A stream can be used only once. Call stream() again for a new one.',
  },
  { pattern: /^ArithmeticException: divide by zero/, text: 'A whole number was divided by zero.' },
  {
    pattern: /^NumberFormatException: (For input string: ""|empty String)/,
    text: 'Empty text is not a number. Check isEmpty() before you parse it.',
  },
  {
    pattern: /^NumberFormatException: For input string: "(.*)"/,
    text: '“$1” cannot be read as this kind of number. Spaces and commas count too, so check the text first or catch the exception.',
  },
  {
    pattern: /^(IllegalFormat\w+|MissingFormatArgument|UnknownFormatConversion)Exception/,
    text: 'The format string and its values do not match. Each % needs one value: %d a whole number, %f a decimal, %s anything.',
  },
  {
    pattern: /^StackOverflowError/,
    text: 'A method kept calling itself and never came back. Look for the line that repeats in the trace.',
  },
  {
    pattern: /^OutOfMemoryError/,
    text: 'The app asked for more memory than it may have. Look for a loop that keeps adding to something.',
  },
  {
    pattern: /Error inflating class (\S+)/,
    text: 'The tag $1 could not be turned into a view. Check its spelling and its attributes; a class of your own needs its full name and a (Context, AttributeSet) constructor.',
  },
  {
    pattern: /^Illegal(?:State|Argument)Exception: (.+)/,
    text: 'A check failed, with the message “$1”, and nothing caught it. If the first line in the trace is a throw of your own, handle it with try and catch in the caller.',
  },
];
