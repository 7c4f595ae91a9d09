// The unresolved names that an import would mend.
import { SourceFile } from '../../diagnostics/source-file';
import type { ParsedFile } from '../check';
import { qualifiedName } from '../check/type-text';
import { loadPlatform } from '../platform';
import { analyze, parseLeniently, type Workspace } from './analysis';
import type { ImportChoice } from './answers';
import { importableClasses, looksLikeClass } from './known-classes';
import { distinctBy } from './options';

export async function missingImports({ file, others }: Workspace): Promise<ImportChoice[]> {
  const platform = await loadPlatform();
  const edited = parseLeniently(file);
  const unresolved = [...analyze(edited, others, platform).mentions.values()]
    .filter(({ name, mayNeedImport }) => mayNeedImport && looksLikeClass(name.text))
    .sort((first, second) => first.name.start - second.name.start);
  if (unresolved.length === 0) return [];
  const importable = importableClasses(unresolved[0].scope);

  /** Only the code around it can tell a dialog's `OnClickListener` from a view's. */
  function bestFitFirst(classNames: readonly string[]): readonly string[] {
    if (classNames.length < 2) return classNames;
    return classNames
      .map((name) => ({ name, errorCount: analyze(withImport(edited, name), others, platform).errorCount }))
      .sort((first, second) => first.errorCount - second.errorCount)
      .map(({ name }) => name);
  }

  return distinctBy(unresolved, ({ name }) => name.text).flatMap(({ name: { text, start, end } }) => {
    const simulated = importable.filter((symbol) => symbol.name === text).map(qualifiedName);
    const candidates = [...new Set([...bestFitFirst(simulated), ...platform.classesWithSimpleName(text)])];
    return candidates.length > 0 ? [{ name: text, start, end, candidates }] : [];
  });
}

function withImport({ file, unit }: ParsedFile, className: string): ParsedFile {
  const { imports } = parseLeniently(new SourceFile(file.path, `import ${className};`)).unit;
  return { file, unit: { ...unit, imports: [...unit.imports, ...imports] } };
}
