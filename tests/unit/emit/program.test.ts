import { expect, test } from 'vitest';
import { compile, inMain, load } from './run-java';

const SOURCE = `
  package app;
  public class Main extends Base {
    static int made = 10;
    public Main(String name, int[] sizes) { made++; }
    Main() {}
    @Override public String greet(String name) { return "Hello, " + name; }
    String hidden() { return ""; }
    public class Row {}
  }
  abstract class Base {
    public abstract String greet(String name);
    public static int twice(int value) { return 2 * value; }
  }`;

test('finds classes, constructors and public methods by name', async () => {
  const { machine, program } = load(await compile(SOURCE));
  machine.enter(() => {
    const main = program.findClass('app.Main')!;
    const instance = main.findConstructor(['java.lang.String', 'int[]'])!.newInstance('a', null);
    expect(main.findMethod('greet', ['java.lang.String'])!.invoke(instance, 'Ada')).toBe('Hello, Ada');
    expect(main.findMethod('twice', ['int'])!.invoke(null, 4)).toBe(8);
    expect(main.readStaticField('made')).toBe(11);
    expect(main.findConstructor([])!.isPublic).toBe(false);
    expect(main.findMethod('hidden', [])).toBeUndefined();
    expect(program.findClass('app.Base')).toMatchObject({ isAbstract: true, isPublic: false });
    expect(program.findClass('app.Main$Row')!.findConstructor([])).toBeUndefined();
    expect(program.findClass('app.Main$Row')!.findConstructor(['app.Main'])).toBeDefined();
    expect(program.findClass('constructor')).toBeUndefined();
  });
});

test('each run has static fields of its own', async () => {
  const compiled = await compile(inMain('System.out.println(++runs);', 'static int runs;'));
  for (const { machine, program, printed } of [load(compiled), load(compiled)]) {
    machine.enter(() => program.runMain());
    expect(printed()).toEqual(['1']);
  }
  expect(compiled.mainClasses).toEqual(['Main']);
  expect(compiled.libraryClasses).toContain('java.lang.System');
});
