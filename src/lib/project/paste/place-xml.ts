// Puts pasted XML where it belongs: a layout, a menu, a drawable, values, or the manifest.
import { baseName } from '../../diagnostics/source-file';
import { appPackage, declaredPackage, JAVA_PATH, manifestPackage } from '../java-files';
import { SOURCE_PATH } from '../limits';
import { MANIFEST } from '../project';
import { Refusal } from '../refusal';
import { resourceFolderOf, rootTagOf, withoutXmlComments } from '../xml-files';
import { indented, replaceSpan, type Edits } from './edits';
import { expectedIds, type DocumentType } from './mentions';
import type { Section } from './sections';
import { childrenOf, nameIn, putInManifest, putValue, withChild, withNamespaces, XML_DECLARATION } from './xml-edits';

const VALUE = /^(string|color|dimen|style|plurals|bool|integer|attr|declare-styleable|(string-|integer-)?array)$/;
const COMPONENT = /^(activity|provider|service|receiver|meta-data)$/;
const CLASS_NAME = /(?<=<\/?|(?:name|context|class|Name)\s*=\s*["'])(?:[a-z]\w*\.)+([A-Z]\w*)/g;

export function placeXml({ text, fileName }: Section, edits: Edits, openPath: string | undefined): void {
  // A declaration is an error anywhere but at the very start, so it is written afresh.
  const xml = withOwnClasses(indented(text.replace(/<\?xml[^<>]*\?>/g, ''), ''), edits);
  const tag = rootTagOf(xml) ?? '';
  if (tag === 'manifest') return placeManifest(xml, edits);
  if (tag === 'resources') return placeValues(xml, fileName, edits);
  if (VALUE.test(tag) || (tag === 'item' && /\stype\s*=/.test(xml))) return putValue(xml, edits);
  if (COMPONENT.test(tag)) return placeComponent(xml, edits);
  if (/^uses-(permission|feature)$/.test(tag)) return putInManifest(xml, 'manifest', edits);
  const folder = tag === 'item' ? 'menu' : resourceFolderOf(xml);
  if (!folder) throw new Refusal('no-app', `ListLab cannot tell which file <${tag}> belongs in. Paste the whole file.`);
  if (fileName === undefined && mergePiece(xml, folder, edits, openPath)) return;
  const whole = tag === 'item' ? `<menu>\n${indented(xml, '    ')}\n</menu>` : xml;
  edits.write(`res/${folder}/${fileName ?? nameFor(whole, folder, edits)}.xml`, asFile(whole), 'replaced');
}

function asFile(xml: string): string {
  return `${XML_DECLARATION}${withNamespaces(xml)}\n`;
}

/** The blog's classes are in the app's packages now. */
function withOwnClasses(xml: string, edits: Edits): string {
  return xml.replace(CLASS_NAME, (written, simpleName: string) => {
    const own = edits.texts(JAVA_PATH).find(([path]) => baseName(path) === `${simpleName}.java`);
    if (!own || /^(android|com\.google)/.test(written)) return written;
    return [declaredPackage(own[1]), simpleName].filter(Boolean).join('.');
  });
}

/** A view or a menu's item with no `xmlns` was cut out of a larger file, so it goes into the open one. */
function mergePiece(xml: string, folder: string, edits: Edits, openPath: string | undefined): boolean {
  const isItem = rootTagOf(xml) === 'item';
  if (xml.includes('xmlns:android') || !(isItem || folder === 'layout')) return false;
  const homes = edits.texts(new RegExp(`^res/${folder}[/-]`));
  const home = homes.find(([path]) => path === openPath) ?? (isItem ? homes[0] : undefined);
  const merged = home && withChild(home[1], xml);
  if (merged) edits.write(home[0], merged, 'merged');
  return merged !== undefined;
}

function placeValues(xml: string, fileName: string | undefined, edits: Edits): void {
  const entries = childrenOf(withNamespaces(xml));
  if (entries) return entries.forEach(({ text }) => putValue(text, edits));
  // It goes into a file of its own, where the build will show its fault.
  edits.write(`res/values/${freeName(fileName ?? 'pasted', 'values', edits)}.xml`, asFile(xml), 'replaced');
}

function placeManifest(xml: string, edits: Edits): void {
  const [own, written] = [appPackage(edits.files), manifestPackage(xml)];
  const moved =
    own && written ? xml.replaceAll(`"${written}"`, `"${own}"`).replaceAll(`"${written}.`, `"${own}.`) : xml;
  const earlier = manifestPackage(edits.text(MANIFEST) ?? '');
  const packaged = earlier && !written ? moved.replace('<manifest', `<manifest package="${earlier}"`) : moved;
  edits.write(MANIFEST, asFile(packaged), 'replaced');
}

function placeComponent(xml: string, edits: Edits): void {
  putInManifest(xml, 'application', edits);
  const manifest = edits.text(MANIFEST)!;
  const simpleName = nameIn(xml).split('.').at(-1);
  const elements = withoutXmlComments(manifest).matchAll(
    new RegExp(`[ \\t]*<(${rootTagOf(xml)})\\s(?:[^<>]*/>|[^]*?</\\1\\s*>)\\n?`, 'g'),
  );
  const [earlier, added] = [...elements].filter(([element]) => nameIn(element).split('.').at(-1) === simpleName);
  if (!added) return;
  const span = { start: earlier.index, end: earlier.index + earlier[0].length };
  edits.write(MANIFEST, replaceSpan(manifest, span, ''), 'merged');
}

function nameFor(xml: string, folder: string, edits: Edits): string {
  const byIds = folder === 'layout' || folder === 'menu' ? nameByIds(xml, folder, edits) : undefined;
  return byIds ?? wantedNames(folder, edits)[0] ?? freeName(`pasted_${folder}`, folder, edits);
}

/** The one in which the Java expects most of these ids, or else the one of the activity that it says it is for. */
function nameByIds(xml: string, type: DocumentType, edits: Edits): string | undefined {
  const ids = Array.from(xml.matchAll(/@\+id\/(\w+)/g), ([, id]) => id);
  const [best] = Array.from(expectedIds(edits.files, type), ([name, expected]) => {
    return { name, shared: expected.filter(({ id }) => ids.includes(id)).length };
  }).sort((first, second) => second.shared - first.shared);
  if (best?.shared > 0) return best.name;
  const context = /tools:context\s*=\s*["'][\w.]*?(\w+)["']/.exec(xml)?.[1];
  const activity = edits.texts(JAVA_PATH).find(([path]) => baseName(path) === `${context}.java`);
  return activity && new RegExp(`(?<![\\w.])R\\.${type}\\.(\\w+)`).exec(activity[1])?.[1];
}

/** Those that the project names and lacks. */
function wantedNames(folder: string, edits: Edits): string[] {
  const mention = new RegExp(`(?:(?<![\\w.])R\\.${folder}\\.|@${folder}/)(\\w+)`, 'g');
  return edits
    .texts(SOURCE_PATH)
    .flatMap(([, text]) => Array.from(text.matchAll(mention), ([, name]) => name))
    .filter((name) => !exists(name, folder, edits));
}

function freeName(stem: string, folder: string, edits: Edits): string {
  let name = stem;
  for (let count = 2; exists(name, folder, edits); count++) name = `${stem}_${count}`;
  return name;
}

function exists(name: string, folder: string, edits: Edits): boolean {
  const file = new RegExp(`^res/${folder}(-[^/]+)?/${name}\\.`);
  const isValue = edits.texts(/^res\/values/).some(([, xml]) => xml.includes(`<${folder} name="${name}"`));
  return isValue || Object.keys(edits.files).some((path) => file.test(path));
}
