// Turns a compiled program into live classes.
import { LoadedClass, type ClassDefinition } from './loaded-class';
import type { Machine } from './machine';
import type { CompiledProgram, Program } from './program';
import { supportFor } from './support';
import { libraryClass } from './types';
import { arrayOf } from './values';

/** Makes fresh classes for one run, and sets `machine.program`. None of the app's code runs yet. */
export function loadProgram(machine: Machine, compiled: CompiledProgram): Program {
  const classes = new Map<string, LoadedClass>();
  const defineClass = (definition: ClassDefinition): void => {
    classes.set(definition.binaryName, new LoadedClass(definition, classes));
  };
  machine.stack.sites = compiled.sites;
  machine.stack.changingSites = new Set(compiled.changingSites);
  const support = { ...supportFor(machine), defineClass };
  const source = `"use strict";\nconst { ${Object.keys(support).join(', ')} } = support;\n${compiled.code}`;
  machine.enter(() => new Function('support', source)(support));
  machine.program = {
    findClass: (binaryName) => classes.get(binaryName),
    staticValues: () => [...classes.values()].flatMap((each) => each.staticValues()),
    runMain(binaryName = compiled.mainClasses[0]) {
      const main = classes.get(binaryName)?.findMethod('main', ['java.lang.String[]']);
      if (!main) throw new Error('Check `mainClasses` before calling runMain.');
      main.invoke(null, arrayOf(libraryClass('java.lang.String'), []));
    },
  };
  return machine.program;
}
