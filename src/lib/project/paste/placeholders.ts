// A first version of each kind of resource, for the learner to fill in.
import { baseName } from '../../diagnostics/source-file';
import { JAVA_PATH } from '../java-files';
import { indented, INDENT, type Edits } from './edits';
import { expectedIds, type ExpectedId } from './mentions';
import { putValue, withChild, withNamespaces, XML_DECLARATION } from './xml-edits';

type Creator = (name: string, edits: Edits) => void;

const GREY = '#9E9E9E';
const PICTURE = `<shape android:shape="oval">
    <solid android:color="${GREY}" />
    <size android:width="48dp" android:height="48dp" />
</shape>`;

export const CREATORS = {
  layout: createLayout,
  menu: createMenu,
  id: createId,
  drawable: (name, edits) => writeFile(`res/drawable/${name}.xml`, PICTURE, edits),
  mipmap: (name, edits) => writeFile(`res/mipmap/${name}.xml`, PICTURE, edits),
  string: (name, edits) => putValue(`<string name="${name}">${wordsOf(name)}</string>`, edits),
  color: (name, edits) => putValue(`<color name="${name}">${GREY}</color>`, edits),
  dimen: (name, edits) => putValue(`<dimen name="${name}">16dp</dimen>`, edits),
  array: createArray,
  style: createStyle,
} satisfies Record<string, Creator>;

export type CreatedType = keyof typeof CREATORS;

/** It has a view for each id that the Java looks for in it. */
function createLayout(name: string, edits: Edits): void {
  const ids = expectedIds(edits.files, 'layout').get(name) ?? [];
  const isScreen = edits.texts(JAVA_PATH).some(([, source]) => source.includes(`setContentView(R.layout.${name})`));
  const lines = [
    '<LinearLayout',
    `${INDENT}android:layout_width="match_parent"`,
    `${INDENT}android:layout_height="${isScreen ? 'match_parent' : 'wrap_content'}"`,
    `${INDENT}android:orientation="vertical">`,
    ...ids.map((id) => indented(viewFor(id, edits), INDENT)),
    '</LinearLayout>',
  ];
  const isStockRow =
    ids.length === 0 && edits.texts(JAVA_PATH).some(([, source]) => isGivenToArrayAdapter(name, source));
  writeFile(`res/layout/${name}.xml`, isStockRow ? viewFor({ id: 'text' }, edits) : lines.join('\n'), edits);
}

/** A plain ArrayAdapter needs a row that is a TextView. */
function isGivenToArrayAdapter(layout: string, source: string): boolean {
  return new RegExp(String.raw`new\s+ArrayAdapter\b[^;]*?R\.layout\.${layout}\b`).test(source);
}

function createMenu(name: string, edits: Edits): void {
  const items = (expectedIds(edits.files, 'menu').get(name) ?? []).map((id) => INDENT + itemFor(id));
  writeFile(`res/menu/${name}.xml`, ['<menu>', ...items, '</menu>'].join('\n'), edits);
}

/** An id alone would compile, but `findViewById` would give null. So its view is added where the Java looks for it. */
function createId(name: string, edits: Edits): void {
  if (edits.texts(/^res\/.*\.xml$/).some(([, xml]) => xml.includes(`"@+id/${name}"`))) return;
  for (const type of ['layout', 'menu'] as const) {
    for (const [document, ids] of expectedIds(edits.files, type)) {
      const expected = ids.find(({ id }) => id === name);
      const path = `res/${type}/${document}.xml`;
      const child = expected && (type === 'menu' ? itemFor(expected) : viewFor(expected, edits));
      const xml = child && withChild(edits.text(path) ?? '', child);
      if (xml) return edits.write(path, xml, 'merged');
    }
  }
  putValue(`<item name="${name}" type="id" />`, edits);
}

function createArray(name: string, edits: Edits): void {
  const items = ['One', 'Two', 'Three'].map((item) => `${INDENT}<item>${item}</item>`);
  putValue([`<string-array name="${name}">`, ...items, '</string-array>'].join('\n'), edits);
}

function createStyle(name: string, edits: Edits): void {
  const usesAppCompat = edits.texts(JAVA_PATH).some(([, source]) => source.includes('AppCompatActivity'));
  const family = usesAppCompat ? 'Theme.AppCompat' : 'android:Theme.Material';
  const theme = `${family}.Light.${name.includes('NoActionBar') ? 'NoActionBar' : 'DarkActionBar'}`;
  putValue(`<style name="${name}" parent="${name.includes('Theme') ? theme : ''}" />`, edits);
}

function viewFor({ id, viewClass = 'TextView' }: ExpectedId, edits: Edits): string {
  const attributes = [
    `android:id="@+id/${id}"`,
    'android:layout_width="match_parent"',
    'android:layout_height="wrap_content"',
    ...(/^(TextView|\w*Button|CheckBox|Switch)$/.test(viewClass) && viewClass !== 'ImageButton'
      ? [`android:text="${wordsOf(id)}"`]
      : []),
  ];
  return `<${tagOf(viewClass, edits)}\n${attributes.map((attribute) => INDENT + attribute).join('\n')} />`;
}

/** A view that is not Android's own is named in full. */
function tagOf(viewClass: string, edits: Edits): string {
  for (const [path, source] of edits.texts(JAVA_PATH)) {
    const imported = new RegExp(String.raw`import\s+((?!android\.(?:widget|view)\.)[\w.]+\.${viewClass})\s*;`).exec(
      source,
    );
    const ownPackage = baseName(path) === `${viewClass}.java` && /package\s+([\w.]+)/.exec(source)?.[1];
    if (imported || ownPackage) return imported?.[1] ?? `${ownPackage}.${viewClass}`;
  }
  return viewClass;
}

function itemFor({ id }: ExpectedId): string {
  return `<item android:id="@+id/${id}" android:title="${wordsOf(id)}" />`;
}

function wordsOf(name: string): string {
  const words = name
    .replace(/(?<=[a-z])(?=[A-Z])|_/g, ' ')
    .toLowerCase()
    .trim();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

function writeFile(path: string, xml: string, edits: Edits): void {
  if (edits.text(path) === undefined) edits.write(path, `${XML_DECLARATION}${withNamespaces(xml)}\n`, 'merged');
}
