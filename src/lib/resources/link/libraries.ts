// A library that ListLab lacks brings tags and attributes of its own, which must not count as faults.
import { isLibraryName, unsupportedWhole } from '../../diagnostics/unsupported';
import { ANDROID_NAMESPACE } from '../xml/namespaces';
import { attributeText, type XmlNode } from '../xml/xml-node';
import type { Project } from './scope';

/** Files that only a library reads. */
const LIBRARY_BY_ROOT = new Map([
  ['layout', 'androidx.databinding'],
  ['PreferenceScreen', 'androidx.preference'],
]);
const NAMES_A_CLASS = /^(fragment|.*\.FragmentContainerView|provider|meta-data|service|receiver)$/;

/** The name of the library's class that an element stands for, if it does. */
export function libraryClassOf(node: XmlNode, { ownPackages }: Project): string | undefined {
  const named = NAMES_A_CLASS.test(node.tag) ? attributeText(node, 'name', ANDROID_NAMESPACE) : undefined;
  const name = named ?? (node.tag === 'view' ? attributeText(node, 'class') : node.tag);
  if (!name?.includes('.')) return undefined;
  const isLibrary = name.startsWith('android.') ? unsupportedWhole(name) : isLibraryName(name, ownPackages);
  // The key of a <meta-data> is any text, so only a well-known library's is told from the app's own.
  return isLibrary && !(node.tag === 'meta-data' && !name.startsWith('com.google.')) ? name : undefined;
}

export function libraryOfFile(root: XmlNode): string | undefined {
  return LIBRARY_BY_ROOT.get(root.tag);
}
