// The checker: from syntax trees to a typed tree, with javac's errors in javac's order.
import type { Diagnostics } from '../../diagnostics/diagnostic';
import type { SourceFile } from '../../diagnostics/source-file';
import { analyzeFlow } from '../flow';
import type { CompilationUnit } from '../parse/ast';
import type { Platform } from '../platform';
import { checkClass, resolveMemberAnnotations } from './declarations/class-bodies';
import { completeClass, enterTopLevelClass, withMemberClasses } from './declarations/enter-classes';
import type { SourceClass } from './declarations/source-class';
import { isTooComplex, withinBudget } from './effort';
import { forgetStaleSymbols } from './library-symbols';
import type { Mention } from './mentions';
import { FileScope } from './names/file-scope';
import { Program } from './program';
import type { ClassNode } from './typed-tree';

export interface ParsedFile {
  readonly file: SourceFile;
  readonly unit: CompilationUnit;
}

export interface CheckedProgram {
  /** The top-level classes. */
  readonly classes: readonly ClassNode[];
  /** If so, the diagnostics cannot be trusted: load the platform's index and check again. */
  readonly needsPlatform: boolean;
}

/** If `mentions` is given, each name that is met is added to it. */
export function checkProgram(
  files: readonly ParsedFile[],
  diagnostics: Diagnostics,
  platform?: Platform,
  mentions?: Mention[],
): CheckedProgram {
  forgetStaleSymbols();
  const program = new Program(diagnostics, platform, mentions);
  const sourceLength = files.reduce((sum, { file }) => sum + file.text.length, 0);
  try {
    const classes = withinBudget(sourceLength, () => checkClasses(files, program, diagnostics));
    return { classes, needsPlatform: program.needsPlatform };
  } catch (caught) {
    if (!isTooComplex(caught)) throw caught;
    const culprit = program.declaring ?? program.checking;
    diagnostics.report(culprit?.file ?? files[0].file, culprit?.place ?? { start: 0, end: 0 }, 'too-complex');
    return { classes: [], needsPlatform: false };
  }
}

function checkClasses(files: readonly ParsedFile[], program: Program, diagnostics: Diagnostics): ClassNode[] {
  const fileScopes = files.map(({ file, unit }) => new FileScope(program, file, unit));
  const symbols = fileScopes.flatMap(({ packageName, unit, root }) => {
    program.packages.add(packageName);
    return unit.classes.flatMap((node) => enterTopLevelClass(node, root) ?? []);
  });
  completeClasses(symbols, program);
  fileScopes.forEach((fileScope) => fileScope.checkImports());
  symbols.flatMap(withMemberClasses).forEach(resolveMemberAnnotations);

  const classes = program.checkingOrder.map((symbol) => {
    program.checking = symbol;
    const node = checkClass(symbol);
    if (!diagnostics.hasErrors) analyzeFlow(node, diagnostics);
    return node;
  });
  fileScopes.forEach((fileScope) => fileScope.reportUnusedUnsimulatedImports());
  return classes;
}

/** The classes that one's signatures name are read before the next in line, as in javac. */
function completeClasses(symbols: readonly SourceClass[], { checkingOrder }: Program): void {
  let completed = 0;
  for (const symbol of symbols) {
    completeClass(symbol);
    while (completed < checkingOrder.length) completeClass(checkingOrder[completed++]);
  }
}
