// Recordings come from a JVM, which words these differently, so the phone's wording is held here.
import { expect, test } from 'vitest';
import { inMain, printedBy } from './run-java';

const MEMBERS = `
  static Main none; static int[] noArray; static int zero; int count;
  static ArrayList<String> names; static List<String> list; static String text; static Integer boxed;
  enum Size { SMALL } static Size size;`;
const IN_MAIN = "in method 'void Main.main(java.lang.String[])'";

function invoking(kind: string, method: string): string {
  return `Attempt to invoke ${kind} method '${method}' on a null object reference`;
}

test.each([
  ['text.charAt(0);', invoking('virtual', 'char java.lang.String.charAt(int)')],
  ['names.add("a");', invoking('virtual', 'boolean java.util.ArrayList.add(java.lang.Object)')],
  ['list.size();', invoking('interface', 'int java.util.List.size()')],
  ['none.toString();', invoking('virtual', 'java.lang.String java.lang.Object.toString()')],
  ['for (String each : list) {}', invoking('interface', 'java.util.Iterator java.util.List.iterator()')],
  ['zero = boxed;', invoking('virtual', 'int java.lang.Integer.intValue()')],
  ['switch (size) { default: }', invoking('virtual', 'int Main$Size.ordinal()')],
  ['zero = none.count;', `Attempt to read from field 'int Main.count' on a null object reference ${IN_MAIN}`],
  ['none.count = 1;', `Attempt to write to field 'int Main.count' on a null object reference ${IN_MAIN}`],
  ['zero = noArray.length;', 'Attempt to get length of null array'],
  ['zero = noArray[0];', 'Attempt to read from null array'],
  ['noArray[0] = 1;', 'Attempt to write to null array'],
  ['zero = new int[] {1, 2}[-1];', 'length=2; index=-1'],
  ['noArray = new int[zero - 3];', '-3'],
  ['zero = 1 % zero;', 'divide by zero'],
  ['long ratio = 1L / zero;', 'divide by zero'],
  ['text = (String) (Object) 1;', 'java.lang.Integer cannot be cast to java.lang.String'],
  ['args = (String[]) new Object[0];', 'java.lang.Object[] cannot be cast to java.lang.String[]'],
  ['((Object[]) new String[1])[0] = 1;', 'java.lang.Integer cannot be stored in an array of type java.lang.String[]'],
  ['throw null;', 'throw with null exception'],
])('%s', async (statement, message) => {
  const attempt = `try { ${statement} } catch (RuntimeException e) { System.out.println(e.getMessage()); }`;
  expect(await printedBy(inMain(attempt, MEMBERS))).toEqual([message]);
});
