// Java can name a real resource that is not built in, as `android.R.drawable.toast_frame`. It gets XML's stand-in.
import { SourceFile } from '../../diagnostics/source-file';
import { BORROWED_CLASS, borrowedFieldName } from '../../diagnostics/borrowed-resources';
import { generatedPath } from '../generate/generated-file';
import { ANDROID_PREFIX, fieldNameOf, isAndroidName, resourceTypeOf, type ResourceName } from '../model/names';
import type { ResourceTable } from '../model/table';
import type { Scope } from './scope';

const MENTION = /\b(android|material|appcompat)\.R\.(anim|bool|color|dimen|drawable|id|integer|style)\.(\w+)/g;

export function borrowedNamesIn(javaTexts: readonly string[], scope: Scope): ResourceName[] {
  const names = javaTexts
    .flatMap((text) => [...text.matchAll(MENTION)])
    .map(([, owner, type, field]) => {
      const entry = type === 'style' ? field.replaceAll('_', '.') : field;
      return `${owner === 'android' ? ANDROID_PREFIX : ''}${type}/${entry}`;
    });
  return [...new Set(names)].filter((name) => !scope.has(name) && scope.borrow(name));
}

/** The library's R classes are shared by all builds, so this build's ids go into a class where the checker looks next. */
export function writeBorrowedClass(names: readonly ResourceName[], table: ResourceTable): SourceFile[] {
  if (names.length === 0) return [];
  const fields = names.map((name) => {
    const field = borrowedFieldName(isAndroidName(name), resourceTypeOf(name), fieldNameOf(name));
    return `  int ${field} = ${table.idOf(name)};\n`;
  });
  return [new SourceFile(generatedPath('', BORROWED_CLASS), `interface ${BORROWED_CLASS} {\n${fields.join('')}}\n`)];
}
