// Which resource folder a piece of XML belongs in, told from its first element.
import { MANIFEST } from './project';

const FOLDER_BY_ROOT: readonly (readonly [RegExp, string])[] = [
  [/^resources$/, 'values'],
  [/^menu$/, 'menu'],
  [/^(shape|selector|vector|layer-list|ripple|inset|bitmap|level-list|animation-list|adaptive-icon)$/, 'drawable'],
  [/^(set|alpha|scale|translate|rotate|layoutAnimation)$/, 'anim'],
  [/^(searchable|paths|full-backup-content|data-extraction-rules|(.*\.)?PreferenceScreen)$/, 'xml'],
  [/^([A-Z]|.*\.|(merge|include|fragment|view|layout)$)/, 'layout'],
];

export function rootTagOf(xml: string): string | undefined {
  return /<([\w.-]+)/.exec(withoutXmlComments(xml))?.[1];
}

export function resourceFolderOf(xml: string): string | undefined {
  const root = rootTagOf(xml) ?? '';
  if (root === 'selector' && /\bandroid:color\s*=/.test(xml) && !/\bandroid:drawable|<shape/.test(xml)) return 'color';
  return FOLDER_BY_ROOT.find(([pattern]) => pattern.test(root))?.[1];
}

/** Where a file of that name goes, if it is a resource or a manifest. */
export function placeXml(fileName: string, xml: string): string | undefined {
  if (rootTagOf(xml) === 'manifest') return MANIFEST;
  const folder = resourceFolderOf(xml);
  return folder && `res/${folder}/${fileName}`;
}

/** Comments become spaces, so that offsets still hold. */
export function withoutXmlComments(xml: string): string {
  return xml.replace(/<!--[^]*?(-->|$)/g, (comment) => comment.replace(/./g, ' '));
}
