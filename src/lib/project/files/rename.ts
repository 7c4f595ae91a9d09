// Renames a file, and with it the class or the resource that it holds, wherever that is named.
import type { ProjectFiles } from '../../device/files';
import { baseName } from '../../diagnostics/source-file';
import { appPackage, codeOf, declaredPackage, JAVA_PATH } from '../java-files';
import { SOURCE_PATH } from '../limits';
import { MANIFEST, textAt } from '../project';
import { refusedBy, type Refused } from '../refusal';
import type { FilesChanged } from './add';
import { manifestFor } from './manifest';
import {
  badName,
  checkClassName,
  checkNewPath,
  checkResourceName,
  hasResource,
  resourceAt,
  type ResourceFile,
} from './names';

interface Rewrite {
  java(source: string): string;
  xml(source: string): string;
}

const NAME_PART = String.raw`[\p{L}\d_$]`;

/** A class or a resource keeps its extension, whether or not `fileName` has it. */
export function renameFile(files: ProjectFiles, path: string, fileName: string): FilesChanged | Refused {
  try {
    const name = fileName.trim();
    if (name === baseName(path)) return { kind: 'changed', files, path };
    if (path === MANIFEST) throw badName('Android finds the manifest by this name, so it cannot change.');
    if (name.includes('/')) throw badName('A file’s name cannot have a slash.');
    if (JAVA_PATH.test(path)) return renameClass(files, path, name.replace(/\.java$/, ''));
    const resource = resourceAt(path);
    if (resource) return renameResource(files, path, resource, name);
    return moved(files, path, folderOf(path) + name);
  } catch (caught) {
    return refusedBy(caught);
  }
}

function renameClass(files: ProjectFiles, path: string, name: string): FilesChanged {
  checkClassName(name);
  const oldName = baseName(path).replace(/\.java$/, '');
  const source = textAt(files, path) ?? '';
  const newPath = `${folderOf(path)}${name}.java`;
  // If the class was renamed in the editor first, the file only has to follow it.
  if (!declares(source, oldName)) return moved(files, path, newPath);

  const home = declaredPackage(source) ?? '';
  const losesDeclaration = oldName.endsWith('Activity') && (oldName === 'MainActivity' || !name.endsWith('Activity'));
  const declared = losesDeclaration ? { ...manifestFor(files), ...files } : files;
  const rewrite = classRewrite(home, oldName, name, appPackage(files));
  return moved(rewritten(declared, rewrite), path, newPath);
}

function classRewrite(home: string, oldName: string, name: string, app: string): Rewrite {
  const [prefix, old] = [escaped(home && `${home}.`), escaped(oldName)];
  const simple = new RegExp(`(?<!${NAME_PART}|\\.)${old}(?!${NAME_PART})`, 'gu');
  const full = new RegExp(`(?<=(?<!${NAME_PART}|\\.)${prefix})${old}(?!${NAME_PART})`, 'gu');
  // In a manifest, a class may be named from the app's package on.
  const inApp = `${home}.`.startsWith(`${app}.`) ? `${home}.`.slice(app.length + 1) : undefined;
  const starts = inApp === undefined ? prefix : `${prefix}|\\.?${escaped(inApp)}`;
  const holders = String.raw`(?:android:(?:name|value|\w+Activity\w*)|tools:context|\sclass)\s*=\s*["']`;
  const inXml = new RegExp(`(?<=</?${prefix}|${holders}(?:${starts}))${old}(?=[\\s/>"'$])`, 'g');

  function seesClass(source: string): boolean {
    const code = codeOf(source);
    const imported = new RegExp(String.raw`\bimport\s+([^\s;]+)\.${old}\s*;`).exec(code)?.[1];
    if (imported !== undefined) return imported === home;
    return (declaredPackage(source) ?? '') === home || new RegExp(String.raw`\bimport\s+${prefix}\*`).test(code);
  }

  return {
    java: (source) => replaceInCode(seesClass(source) ? replaceInCode(source, simple, name) : source, full, name),
    xml: (source) => source.replace(inXml, () => name),
  };
}

/** Its other versions, such as those for each density, are renamed with it. */
function renameResource(files: ProjectFiles, path: string, old: ResourceFile, fileName: string): FilesChanged {
  const extension = baseName(path).slice(old.name.length);
  const name = extension && fileName.endsWith(extension) ? fileName.slice(0, -extension.length) : fileName;
  const pathFor = (version: string): string => folderOf(version) + name + baseName(version).slice(old.name.length);
  checkResourceName(name);
  if (old.type === 'values' || name === old.name) return moved(files, path, pathFor(path));
  if (hasResource(files, { type: old.type, name })) throw badName(`There is already a ${old.type} called ${name}.`);

  let renamed = rewritten(files, resourceRewrite(old, name));
  for (const version of Object.keys(files)) {
    const resource = resourceAt(version);
    if (resource?.type === old.type && resource.name === old.name)
      renamed = moved(renamed, version, pathFor(version)).files;
  }
  return { kind: 'changed', files: renamed, path: pathFor(path) };
}

function resourceRewrite({ type, name: oldName }: ResourceFile, name: string): Rewrite {
  const old = escaped(oldName);
  const inJava = new RegExp(String.raw`(?<=(?<!\w|\bandroid\.)R\s*\.\s*${type}\s*\.\s*)${old}\b`, 'g');
  const binding = new RegExp(String.raw`\b${escaped(bindingName(oldName))}\b`, 'g');
  return {
    java(source) {
      const renamed = replaceInCode(source, inJava, name);
      return type === 'layout' ? replaceInCode(renamed, binding, bindingName(name)) : renamed;
    },
    xml: (source) => source.replace(new RegExp(String.raw`(?<=@${type}/)${old}(?![\w.])`, 'g'), name),
  };
}

function bindingName(layout: string): string {
  return `${layout.replace(/(?:^|_)+(.)/g, (_match, letter: string) => letter.toUpperCase())}Binding`;
}

function rewritten(files: ProjectFiles, rewrite: Rewrite): ProjectFiles {
  const entries = Object.entries(files).map(([path, content]) => {
    if (typeof content !== 'string' || !SOURCE_PATH.test(path)) return [path, content];
    return [path, path.endsWith('.xml') ? rewrite.xml(content) : rewrite.java(content)];
  });
  return Object.fromEntries(entries);
}

/** Leaves comments and strings alone. */
function replaceInCode(source: string, pattern: RegExp, replacement: string): string {
  const code = codeOf(source);
  return source.replace(pattern, (match, offset: number) => (code.startsWith(match, offset) ? replacement : match));
}

function moved(files: ProjectFiles, from: string, to: string): FilesChanged {
  const others = Object.entries(files).filter(([path]) => path !== from);
  checkNewPath(
    to,
    others.map(([path]) => path),
  );
  return { kind: 'changed', files: Object.fromEntries([...others, [to, files[from]]]), path: to };
}

function declares(source: string, name: string): boolean {
  const declaration = String.raw`\b(class|interface|enum|record)\s+${escaped(name)}(?!${NAME_PART})`;
  return new RegExp(declaration, 'u').test(codeOf(source));
}

function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/') + 1);
}

function escaped(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
}
