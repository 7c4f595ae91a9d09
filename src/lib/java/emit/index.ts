// From the typed tree to JavaScript. docs/java-compiler.md describes the output.
import { directSupertypes, type ClassSymbol } from '../check/symbols';
import type { ClassNode } from '../check/typed-tree';
import { VOID } from '../check/types';
import type { CompiledProgram } from '../runtime/core/program';
import { BlockingAnalysis } from './analysis/blocking';
import { Survey } from './analysis/survey';
import { emitClass } from './declarations/class';
import { emitSuspendable } from './declarations/routine';
import { Output, type EmitOptions } from './output';
import { signatureOf } from './type-names';

/** The classes must be free of errors. */
export function emitProgram(topLevelClasses: readonly ClassNode[], options: EmitOptions = {}): CompiledProgram {
  const survey = new Survey(topLevelClasses);
  const output = new Output(survey, options);
  const classes = supertypesFirst(survey.classes).map((node) => emitClass(node, output));

  const blocking = new BlockingAnalysis([...output.routines, ...output.bridges]);
  const generators = output.routines
    .filter((emitted) => blocking.canBlock(emitted))
    .map(({ routine }) => emitSuspendable(routine, output, blocking));

  return {
    code: [...output.imports, ...classes, ...output.extras, ...generators].join('\n'),
    sites: output.sites,
    changingSites: [...output.changingSites],
    libraryClasses: [...output.libraryClasses],
    mainClasses: [...survey.classes.keys()].filter(hasMain).map((symbol) => symbol.binaryName),
  };
}

function supertypesFirst(classes: ReadonlyMap<ClassSymbol, ClassNode>): ClassNode[] {
  const ordered = new Set<ClassNode>();
  const add = (node: ClassNode | undefined): void => {
    if (!node || ordered.has(node)) return;
    for (const supertype of directSupertypes(node.symbol)) add(classes.get(supertype.symbol));
    ordered.add(node);
  };
  classes.forEach(add);
  return [...ordered];
}

function hasMain({ methods }: ClassSymbol): boolean {
  return methods.some((method) => {
    const isEntry = method.isStatic && method.access === 'public' && method.returnType === VOID;
    return isEntry && signatureOf(method) === 'main(java.lang.String[])';
  });
}
