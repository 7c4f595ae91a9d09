import { error, warning } from '../message';

/** aapt2's words for faulty XML and resources, odd punctuation included. */
export const resourceMessages = {
  'malformed-xml': error((fault: string) => `${fault}.`),
  'malformed-values-xml': error((fault: string) => `xml parser error: ${fault}.`),
  'xml-too-deep': error('elements are nested too deeply.'),

  'invalid-resource-path': error((path: string) => `invalid file path '${path}'.`),
  'invalid-configuration': error((qualifiers: string) => `invalid configuration '${qualifiers}'.`),
  'invalid-resource-file-name': error(
    (name: string) =>
      `'${name}' is not a valid file-based resource name.\n` +
      'It must start with a letter, and contain only lowercase a-z, 0-9, or underscore.',
  ),
  'invalid-resource-name': error(
    (name: string, entry: string) => `resource '${name}' has invalid entry name '${entry}.`,
  ),
  'invalid-id-name': error((name: string) => `id '${name}' has an invalid entry name.`),
  'resource-named-as-keyword': error((name: string) => `invalid symbol name '${name}'.`),
  'duplicate-resource': error(
    (name: string, config: string) => `duplicate value for resource '${name}' with config '${config}'.`,
  ),

  'values-root': error('root element must be <resources>.'),
  'text-among-values': error('plain text not allowed here.'),
  'unknown-resource-type': error((type: string) => `unknown resource type '${type}'.`),
  'unknown-values-tag': error((tag: string) => `unknown tag <:${tag}>.`),
  'unknown-style-tag': error((tag: string) => `:${tag}>.\nA style holds only <item> elements.`),
  'resource-needs-name': error((tag: string) => `<${tag}> missing 'name' attribute.`),
  'item-needs-attribute': error((attribute: string) => `<item> must have a '${attribute}' attribute.`),
  'invalid-item-format': error((format: string) => `'${format}' is an invalid format.`),
  'invalid-resource-value': error((type: string) => `invalid ${type}.`),
  'id-with-content': error('<item> inner element must either be a resource reference or empty.'),
  'invalid-array-item': error('could not parse array item.'),
  'unescaped-apostrophe': error((text: string) => `unescaped apostrophe in string\n"${text}".`),
  'invalid-string-escape': error((text: string) => `invalid unicode escape sequence in string\n"${text}".`),
  'quantity-missing': error("<item> in <plurals> requires attribute 'quantity'."),
  'invalid-quantity': error(
    (word: string) => `<item> in <plural> has invalid value '${word}' for attribute 'quantity'.`,
  ),
  'duplicate-quantity': error((word: string) => `duplicate quantity '${word}'.`),
  'invalid-style-parent': error((type: string) => `invalid resource type '${type}' for parent of style.`),
  'invalid-attribute-format': error((format: string) => `invalid attribute format '${format}'.`),
  'symbol-needs-attribute': error(
    (attribute: string, tag: string) => `no attribute '${attribute}' found for tag <${tag}>.`,
  ),
  'invalid-symbol-value': error(
    (text: string, tag: string) => `invalid value '${text}' for <${tag}>; must be an integer.`,
  ),

  'resource-not-found': error((name: string) => `resource ${name} not found.`),
  'resource-is-private': error((name: string) => `resource ${name} is private.`),
  'attribute-not-found': error((name: string) => `attribute ${name} not found.`),
  'style-attribute-not-found': error((name: string) => `style attribute '${name}' not found.`),
  'incompatible-attribute-value': error(
    (text: string, name: string, format: string) =>
      `'${text}' is incompatible with attribute ${name} (attr) ${format}.`,
  ),
  'incompatible-style-value': error((kinds: string, text: string) => `expected ${kinds} but got (raw string) ${text}.`),

  'manifest-root': error('root tag must be <manifest>.'),
  'invalid-package-name': error(
    (name: string) => `attribute 'package' in <manifest> tag is not a valid Android package name: '${name}'.`,
  ),
  'unexpected-manifest-element': error((tag: string, path: string) => `unexpected element <${tag}> found in ${path}.`),
  'manifest-name-missing': error((tag: string) => `<${tag}> is missing attribute 'android:name'.`),
  'invalid-manifest-class': error(
    (tag: string) => `attribute 'android:name' in <${tag}> tag must be a valid Java class name.`,
  ),

  'resource-approximated': warning(
    (name: string, standIn: string) => `${name} is valid Android, but ListLab shows ${standIn} in its place.`,
  ),
};
