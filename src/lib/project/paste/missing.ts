// What pasted code names and the project lacks.
import type { ProjectFiles } from '../../device/files';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import type { SourceFile } from '../../diagnostics/source-file';
import { codeOf, declaredPackage, javaSources } from '../java-files';
import { MANIFEST, textAt } from '../project';
import { refusedBy, type Refused } from '../refusal';
import { withoutXmlComments } from '../xml-files';
import { Edits, type Placement } from './edits';
import { CREATORS, type CreatedType } from './placeholders';
import { putInManifest } from './xml-edits';

export interface Created {
  readonly kind: 'created';
  readonly files: ProjectFiles;
  readonly placements: readonly Placement[];
}

export interface Missing {
  readonly type: CreatedType | 'activity';
  readonly name: string;
  /** Such as "the layout row_item". */
  readonly description: string;
  /** Where it is first named. */
  readonly path: string;
  readonly line: number;
  /** Takes the files as they are by then, so that several can be created one after another. */
  readonly create: (files: ProjectFiles) => Created | Refused;
}

const NOUNS: Partial<Record<CreatedType, string>> = {
  drawable: 'picture',
  mipmap: 'picture',
  color: 'colour',
  dimen: 'dimension',
};
const IN_XML = /^resource (\w+)\/([\w.]+) /;
const IN_JAVA = /(?<![\w.])R\s*\.\s*(\w+)\s*\.\s*(\w+)|\b([A-Z]\w*)Binding\b/g;
const CLASS_HEADER = /\b(abstract\s+)?(?:public\s+|final\s+)*class\s+(\w+)\s+extends\s+[\w.]*Activity\b/;

/**
 * A build stops at faults in the XML, so what only the Java lacks shows once those are mended. Layouts and menus come
 * first, because creating one creates its ids too.
 */
export function findMissing(files: ProjectFiles, diagnostics: readonly Diagnostic[]): Missing[] {
  const found = new Map<string, Missing>();
  for (const diagnostic of diagnostics) {
    const [type, name] = resourceOf(diagnostic, files) ?? [];
    if (name === undefined || !isCreatedType(type) || found.has(`${type}/${name}`)) continue;
    const { path, line } = diagnostic;
    const create = creator((edits) => CREATORS[type](name, edits));
    found.set(`${type}/${name}`, { type, name, description: `the ${NOUNS[type] ?? type} ${name}`, path, line, create });
  }
  const order: string[] = Object.keys(CREATORS);
  const resources = [...found.values()].sort((first, second) => order.indexOf(first.type) - order.indexOf(second.type));
  return [...resources, ...javaSources(files).flatMap((source) => undeclaredActivity(source, files) ?? [])];
}

function isCreatedType(type: string | undefined): type is CreatedType {
  return type !== undefined && Object.hasOwn(CREATORS, type);
}

function resourceOf({ code, message, path, start, end }: Diagnostic, files: ProjectFiles): string[] | undefined {
  if (code === 'resource-not-found') return IN_XML.exec(message)?.slice(1);
  if (code !== 'cannot-find-symbol') return undefined;
  const mentions = [...(textAt(files, path) ?? '').matchAll(IN_JAVA)];
  const [, type, name, binding] =
    mentions.find(({ 0: text, index }) => index <= start && end <= index + text.length) ?? [];
  if (binding === undefined) return [type, name];
  const layout = binding.replace(/(?<!^)[A-Z]/g, '_$&').toLowerCase();
  return textAt(files, `res/layout/${layout}.xml`) === undefined ? ['layout', layout] : undefined;
}

/** No build reports this. The app would crash on starting it. */
function undeclaredActivity(source: SourceFile, files: ProjectFiles): Missing | undefined {
  const header = CLASS_HEADER.exec(codeOf(source.text));
  if (!header || header[1] || isDeclared(header[2], files)) return undefined;
  const name = header[2];
  if (javaSources(files).some(({ text }) => new RegExp(`extends\\s+${name}\\b`).test(text))) return undefined;
  const className = [declaredPackage(source.text), name].filter(Boolean).join('.');
  const create = creator((edits) => {
    if (!isDeclared(name, edits.files)) putInManifest(activityElement(className, edits.files), 'application', edits);
  });
  const description = `the activity ${name} in the manifest`;
  return { type: 'activity', name, description, path: source.path, line: source.lineAt(header.index), create };
}

/** With no manifest, each class that is named as an activity is declared. */
function isDeclared(name: string, files: ProjectFiles): boolean {
  const manifest = textAt(files, MANIFEST);
  if (manifest === undefined) return name.endsWith('Activity');
  return new RegExp(`:name\\s*=\\s*["']([\\w.]*\\.)?${name}["']`).test(withoutXmlComments(manifest));
}

/** An app's first activity is its launcher. */
function activityElement(className: string, files: ProjectFiles): string {
  const hasLauncher =
    textAt(files, MANIFEST)?.includes('category.LAUNCHER') ??
    javaSources(files).some(({ path }) => path.endsWith('Activity.java'));
  if (hasLauncher) return `<activity android:name="${className}" />`;
  return `<activity android:name="${className}" android:exported="true">
    <intent-filter>
        <action android:name="android.intent.action.MAIN" />
        <category android:name="android.intent.category.LAUNCHER" />
    </intent-filter>
</activity>`;
}

function creator(change: (edits: Edits) => void): Missing['create'] {
  return (files) => {
    const edits = new Edits(files);
    try {
      change(edits);
    } catch (caught) {
      return refusedBy(caught);
    }
    return { kind: 'created', files: edits.files, placements: edits.placements };
  };
}
