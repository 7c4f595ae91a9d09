// New files, each with enough in it to build.
import type { ProjectFiles } from '../../device/files';
import { appPackage, JAVA_PATH, javaPath, javaSources } from '../java-files';
import { checkPicture, checkSizes } from '../limits';
import { Edits } from '../paste/edits';
import { findMissing } from '../paste/missing';
import { CREATORS } from '../paste/placeholders';
import { XML_DECLARATION } from '../paste/xml-edits';
import { PICTURE_PATH, pictureExtension } from '../pictures';
import { MANIFEST } from '../project';
import { Refusal, refusedBy, type Refused } from '../refusal';
import { manifestFor } from './manifest';
import {
  badName,
  checkClassName,
  checkNewPath,
  checkResourceName,
  hasResource,
  resourceAt,
  resourceNameFor,
} from './names';

export interface FilesChanged {
  readonly kind: 'changed';
  readonly files: ProjectFiles;
  /** The file to show. */
  readonly path: string;
}

export type FileKind = keyof typeof ADDERS;

const ADDERS = {
  class: addClass,
  activity: addActivity,
  layout: (files, name) => addResource(files, 'layout', name),
  drawable: (files, name) => addResource(files, 'drawable', name),
  menu: (files, name) => addResource(files, 'menu', name),
  values: (files, name) => addPath(files, `res/values/${withoutExtension(name)}.xml`),
  path: addPath,
} satisfies Record<string, (files: ProjectFiles, name: string) => FilesChanged>;

export function addFile(files: ProjectFiles, kind: FileKind, name: string): FilesChanged | Refused {
  try {
    return ADDERS[kind](files, name.trim());
  } catch (caught) {
    return refusedBy(caught);
  }
}

/** The format is told from the bytes, and the name is made one that `R.drawable` can have. */
export function addPicture(files: ProjectFiles, fileName: string, bytes: Uint8Array): FilesChanged | Refused {
  try {
    const extension = pictureExtension(bytes);
    if (!extension) throw new Refusal('damaged', `${fileName} is not a PNG, JPEG, WebP, GIF or BMP picture.`);
    checkPicture(fileName, bytes);
    const stem = resourceNameFor(fileName);
    let name = stem;
    for (let number = 2; hasResource(files, { type: 'drawable', name }); number++) name = `${stem}_${number}`;
    const added = withFile(files, `res/drawable/${name}.${extension}`, bytes);
    checkSizes(Object.entries(added.files).map(([path, content]) => ({ path, size: content.length })));
    return added;
  } catch (caught) {
    return refusedBy(caught);
  }
}

function addClass(files: ProjectFiles, name: string): FilesChanged {
  return addPath(files, javaPath(appPackage(files), `${classNameIn(name)}.java`));
}

/** With its layout, and its line in the manifest. */
function addActivity(files: ProjectFiles, givenName: string): FilesChanged {
  const name = classNameIn(givenName);
  const words = name.replace(/Activity$/, '').replace(/(?<=[a-z\d])(?=[A-Z])/g, '_');
  const layout = resourceNameFor(`activity_${words}`);
  const path = javaPath(appPackage(files), `${name}.java`);
  const manifest = name.endsWith('Activity') ? {} : manifestFor(files);
  const edits = new Edits(withFile({ ...manifest, ...files }, path, activitySource(files, name, layout)).files);
  CREATORS.layout(layout, edits);
  const undeclared = findMissing(edits.files, []).find((missing) => missing.path === path);
  const declared = undeclared?.create(edits.files);
  return { kind: 'changed', files: declared?.kind === 'created' ? declared.files : edits.files, path };
}

function activitySource(files: ProjectFiles, name: string, layout: string): string {
  // AppCompatActivity crashes under a theme that is not AppCompat's, so it follows the app's other activities.
  const compat = javaSources(files).flatMap(({ text }) => /[\w.]+\.AppCompatActivity(?=\s*;)/.exec(text)?.[0] ?? []);
  const parent = compat[0] ?? 'android.app.Activity';
  const imports = ['android.os.Bundle', parent].sort().map((className) => `import ${className};`);
  return `${packageLine(appPackage(files))}${imports.join('\n')}

public class ${name} extends ${parent.split('.').at(-1)} {
    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.${layout});
    }
}
`;
}

function addResource(files: ProjectFiles, type: 'layout' | 'drawable' | 'menu', givenName: string): FilesChanged {
  const name = withoutExtension(givenName);
  const path = `res/${type}/${name}.xml`;
  checkResourceName(name);
  checkNewPath(path, Object.keys(files));
  if (hasResource(files, { type, name })) throw badName(`There is already a ${type} called ${name}.`);
  const edits = new Edits(files);
  CREATORS[type](name, edits);
  return { kind: 'changed', files: edits.files, path };
}

function addPath(files: ProjectFiles, path: string): FilesChanged {
  checkNewPath(path, Object.keys(files));
  return withFile(files, path, firstText(files, path));
}

function firstText(files: ProjectFiles, path: string): string {
  if (path === MANIFEST) return manifestFor(files)[MANIFEST] ?? '';
  if (path.startsWith('assets/')) return '';
  if (JAVA_PATH.test(path)) {
    const folders = path.replace(/^java\//, '').split('/');
    const name = classNameIn(folders.pop()!);
    folders.forEach(checkClassName);
    return `${packageLine(folders.join('.'))}public class ${name} {\n}\n`;
  }
  const resource = resourceAt(path);
  if (!resource) throw badName('A file belongs in java/, in assets/, or in a folder of res/.');
  checkResourceName(resource.name);
  if (resource.type === 'raw') return '';
  if (PICTURE_PATH.test(path)) throw badName('For a picture, choose “Add a picture”.');
  if (!path.endsWith('.xml')) throw badName('This file’s name must end in .xml.');
  if (resource.type === 'values') return `${XML_DECLARATION}<resources>\n</resources>\n`;
  if (resource.type !== 'layout' && resource.type !== 'menu' && resource.type !== 'drawable') return XML_DECLARATION;
  const usualPath = `res/${resource.type}/${resource.name}.xml`;
  const edits = new Edits(files);
  CREATORS[resource.type](resource.name, edits);
  return edits.text(usualPath)!;
}

function withFile(files: ProjectFiles, path: string, content: string | Uint8Array): FilesChanged {
  checkNewPath(path, Object.keys(files));
  return { kind: 'changed', files: { ...files, [path]: content }, path };
}

function classNameIn(fileName: string): string {
  const name = fileName.replace(/\.java$/, '');
  checkClassName(name);
  return name;
}

function withoutExtension(name: string): string {
  return name.replace(/\.xml$/, '');
}

function packageLine(packageName: string): string {
  return packageName && `package ${packageName};\n\n`;
}
