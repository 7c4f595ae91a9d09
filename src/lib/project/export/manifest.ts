// A manifest as today's Android Gradle plugin demands it.
import { withoutXmlComments } from '../xml-files';

/** Gradle's file now holds the package and the SDK levels. */
const MOVED_TO_GRADLE =
  /(?<=<manifest\b[^<>]{0,2000})\spackage\s*=\s*["'][^"']*["']|<uses-sdk\b[^<>]*(\/>|>\s*<\/uses-sdk>)/g;
const COMPONENT = /<(activity-alias|activity|service|receiver)(\s[^<>]*)(?<!\/)>([^]*?)(<\/\1\s*>|$)/g;

export const EMPTY_MANIFEST = '<manifest>\n    <application />\n</manifest>\n';

export function modernManifest(manifest: string): string {
  return withExported(withoutMovedSettings(manifest));
}

function withoutMovedSettings(manifest: string): string {
  return [...withoutXmlComments(manifest).matchAll(MOVED_TO_GRADLE)].reduceRight(
    (text, { 0: moved, index }) => text.slice(0, index) + text.slice(index + moved.length),
    manifest,
  );
}

/** Since Android 12, a component with an intent filter must say whether it is exported. Before that, it was. */
function withExported(manifest: string): string {
  return [...withoutXmlComments(manifest).matchAll(COMPONENT)]
    .filter(([, , attributes, content]) => content.includes('<intent-filter') && !attributes.includes(':exported'))
    .map(({ 1: tag, index }) => index + `<${tag}`.length)
    .reduceRight((text, offset) => `${text.slice(0, offset)} android:exported="true"${text.slice(offset)}`, manifest);
}
