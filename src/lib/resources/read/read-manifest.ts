// Checks the manifest's shape. What its attributes name is looked for later, with everything else.
import type { SourceFile } from '../../diagnostics/source-file';
import { ANDROID_NAMESPACE } from '../xml/namespaces';
import { readXml } from '../xml/read-xml';
import type { Report } from '../xml/reporter';
import { findAttribute, type XmlNode } from '../xml/xml-node';

const COMPONENTS = ['activity', 'activity-alias', 'service', 'receiver', 'provider'];
const COMPONENT_CHILDREN = /^(intent-filter|meta-data|property|layout|preferred|grant-uri-permission|path-permission)$/;

/** The children that an element may have. Under one that is not here, anything goes. */
const CHILDREN = new Map<string, RegExp>([
  [
    'manifest',
    /^(application|uses-.+|permission.*|supports-.+|instrumentation|queries|compatible-screens|attribution|meta-data)$/,
  ],
  [
    'application',
    /^(activity|activity-alias|service|receiver|provider|meta-data|property|profileable|uses-.*library)$/,
  ],
  ['intent-filter', /^(action|category|data)$/],
  ...COMPONENTS.map((tag) => [tag, COMPONENT_CHILDREN] as const),
]);

const NEEDS_NAME = [...COMPONENTS, 'action', 'category'];
const CLASS_NAME = /^\.?[\p{L}_$][\p{L}\d_$]*(\.[\p{L}_$][\p{L}\d_$]*)*$/u;
const PACKAGE_NAME = /^[a-z]\w*(\.[a-z]\w*)*$/i;

export function readManifest(file: SourceFile, report: Report): XmlNode | undefined {
  const root = readXml(file, report);
  if (!root) return undefined;
  if (root.tag !== 'manifest') return report(root, 'manifest-root');
  const written = findAttribute(root, 'package');
  if (written && !PACKAGE_NAME.test(written.text)) report(written, 'invalid-package-name', written.text);
  checkChildren(root, '', report);
  return root;
}

function checkChildren(node: XmlNode, outerPath: string, report: Report): void {
  const allowed = CHILDREN.get(node.tag);
  if (!allowed) return;
  const path = `${outerPath}<${node.tag}>`;
  for (const child of node.children.filter(({ namespace }) => namespace === '')) {
    if (allowed.test(child.tag)) {
      checkName(child, report);
      checkChildren(child, path, report);
    } else {
      report(child, 'unexpected-manifest-element', child.tag, path);
    }
  }
}

function checkName(node: XmlNode, report: Report): void {
  const name = findAttribute(node, 'name', ANDROID_NAMESPACE);
  const namesClass = COMPONENTS.includes(node.tag) || node.tag === 'application';
  if (!name && NEEDS_NAME.includes(node.tag)) report(node, 'manifest-name-missing', node.tag);
  if (name && namesClass && !CLASS_NAME.test(name.text)) report(name, 'invalid-manifest-class', node.tag);
}
