// ListLab does not run Kotlin. Each Kotlin class gets a Java stand-in, so that the app's Java compiles and runs up to it.
import type { Diagnostics } from '../diagnostics/diagnostic';
import type { SourceFile } from '../diagnostics/source-file';
import { GeneratedFile } from '../resources/generate/generated-file';

const PACKAGE = /^package[ \t]+([a-z]\w*(?:\.\w+)*)/m;
/** Top-level declarations are told by not being indented. */
const DECLARATION = /^(?:@\w+ +)*(?:[a-z]+ +)*?(class|interface|object) +([A-Z]\w*)/gm;

export function kotlinStandIns(files: readonly SourceFile[], diagnostics: Diagnostics): SourceFile[] {
  const standIns = files.flatMap((file) => {
    const origin = { file, place: { start: 0, end: file.text.search(/\n|$/) } };
    diagnostics.report(file, origin.place, 'not-simulated', 'kotlin');
    const packageName = PACKAGE.exec(file.text)?.[1] ?? '';
    const declared = Array.from(file.text.matchAll(DECLARATION), ([, kind, name]) => ({ kind, name }));
    return [...declared, { kind: 'class', name: facadeName(file) }].map(
      ({ kind, name }) => new GeneratedFile(packageName, name, [standIn(kind, name)], origin),
    );
  });
  return [...new Map(standIns.map((file) => [file.path, file])).values()];
}

/** A class with an unknown supertype may have any member, and stops the app when it is constructed. */
function standIn(kind: string, name: string): string {
  if (kind === 'interface') return `public interface ${name} extends kotlin.Any {}`;
  return `public class ${name} extends kotlin.Any { public ${name}() {} public ${name}(kotlin.Any... values) {} }`;
}

/** Java calls the functions of `utils.kt` on `UtilsKt`. */
function facadeName({ name }: SourceFile): string {
  const stem = name.replace(/\.kt$/, '').replace(/\W|^\d/g, '_');
  return `${stem.charAt(0).toUpperCase()}${stem.slice(1)}Kt`;
}
