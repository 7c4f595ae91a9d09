// The text of R.java.
import { SourceFile } from '../../diagnostics/source-file';
import { generatedPath } from '../generate/generated-file';
import { fieldNameOf, isAndroidName, isResourceType, resourceTypeOf, type ResourceName } from '../model/names';
import type { ResourceTable } from '../model/table';
import type { Styleable } from '../read/draft';
import type { Scope } from './scope';

const JAVA_KEYWORDS = new Set(
  `abstract assert boolean break byte case catch char class const continue default do double else enum extends false
  final finally float for goto if implements import instanceof int interface long native new null package private
  protected public return short static strictfp super switch synchronized this throw throws transient true try void
  volatile while _`.split(/\s+/),
);
const MENTION = /(?<!android\.|material\.|appcompat\.)\bR\.([a-z]+)\.(\w+)/g;

export function checkFieldNames(scope: Scope): void {
  for (const { name, site } of scope.project.definitions) {
    if (!JAVA_KEYWORDS.has(fieldNameOf(name))) continue;
    scope.report(site, 'resource-named-as-keyword', `${scope.project.packageName}:${name}`);
  }
}

/** An app's R also holds its libraries' resources. There are thousands, so only those that its Java names go in. */
export function libraryNamesIn(javaTexts: readonly string[], scope: Scope): ResourceName[] {
  const own = new Set(scope.project.definitions.map(({ name }) => `${resourceTypeOf(name)}/${fieldNameOf(name)}`));
  const mentions = javaTexts.flatMap((text) => [...text.matchAll(MENTION)]);
  return mentions
    .filter(([, type, field]) => isResourceType(type) && !own.has(`${type}/${field}`))
    .map(([, type, field]) => `${type}/${type === 'style' ? field.replaceAll('_', '.') : field}`)
    .filter((name) => scope.has(name) || scope.borrow(name));
}

export function writeRClass(
  table: ResourceTable,
  libraryNames: ResourceName[],
  styleables: readonly Styleable[],
): SourceFile {
  const names = [...table.ownNames, ...libraryNames].filter((name) => !isAndroidName(name));
  const classes = [...new Set(names.map(resourceTypeOf))].map((type) => {
    const ofType = names.filter((name) => resourceTypeOf(name) === type);
    return nestedClass(
      type,
      ofType.map((name) => ['int', fieldNameOf(name), hex(table.idOf(name))]),
    );
  });
  if (styleables.length > 0)
    classes.push(
      nestedClass(
        'styleable',
        styleables.flatMap((each) => styleableFields(each, table)),
      ),
    );
  const packageLine = table.packageName === '' ? '' : `package ${table.packageName};\n\n`;
  const path = generatedPath(table.packageName, 'R');
  return new SourceFile(path, `${packageLine}public final class R {\n${classes.join('\n')}}\n`);
}

type Field = readonly [type: string, name: string, value: string];

/** An array of attribute ids in rising order, and a constant for each one's index. */
function styleableFields({ name, attributes }: Styleable, table: ResourceTable): Field[] {
  const field = fieldNameOf(`styleable/${name}`);
  const sorted = attributes
    .map((attribute) => attribute.name)
    .sort((first, second) => table.idOf(first) - table.idOf(second));
  const indexes = sorted.map((attribute, index): Field => {
    const prefix = isAndroidName(attribute) ? 'android_' : '';
    return ['int', `${field}_${prefix}${fieldNameOf(attribute)}`, String(index)];
  });
  return [['int[]', field, `{ ${sorted.map((attribute) => hex(table.idOf(attribute))).join(', ')} }`], ...indexes];
}

/** `a.b` and `a_b` are one field, and a library's resource may be named many times. */
function nestedClass(name: string, fields: readonly Field[]): string {
  const distinct = new Map(fields.map((field) => [field[1], field]));
  const lines = [...distinct.values()].map(
    ([type, field, value]) => `    public static final ${type} ${field} = ${value};\n`,
  );
  return `  public static final class ${name} {\n${lines.join('')}  }\n`;
}

function hex(id: number): string {
  return `0x${id.toString(16).padStart(8, '0')}`;
}
