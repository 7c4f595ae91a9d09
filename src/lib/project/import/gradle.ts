// Reads the few settings that matter from a module's build file, in Groovy or in Kotlin. It never runs the file.
import type { BuildField, BuildSettings } from '../../resources/generate/build-config';

export interface GradleSettings extends BuildSettings {
  readonly isLibrary: boolean;
  readonly namespace?: string;
  readonly hasViewBinding: boolean;
  /** The modules that it depends on, as folders within the project. */
  readonly libraryFolders: readonly string[];
}

const STRING = String.raw`"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'`;
const STRING_OR_COMMENT = new RegExp(String.raw`(${STRING})|//.*|/\*[^]*?(?:\*/|$)`, 'g');
const BUILD_FIELD = new RegExp(
  String.raw`\bbuildConfigField[\s(]+(${STRING})\s*,\s*(${STRING})\s*,\s*(${STRING})`,
  'g',
);
const LIBRARY_PLUGIN = /com\.android\.library|['"]android-library|plugins\.android\.?library/i;
const MODULE_DEPENDENCY = /\b(?:implementation|api|compile)[\s(]+project\s*\(\s*(?:path\s*[:=]\s*)?["']:?([\w:-]+)/g;
const VIEW_BINDING = /\bviewBinding[\s{.]*((is)?enabled?)?[\s=]*true/i;

export function readGradle(buildFile: string): GradleSettings {
  const code = buildFile.replace(STRING_OR_COMMENT, (_whole, text: string | undefined) => text ?? '');
  const versionCode = /\bversionCode[\s=(]+(\d{1,9})\b/.exec(code)?.[1];
  return {
    isLibrary: LIBRARY_PLUGIN.test(code),
    namespace: packageSetting(code, 'namespace'),
    applicationId: packageSetting(code, 'applicationId'),
    versionName: /\bversionName[\s=(]+["']([^"'$\\\n]*)["']/.exec(code)?.[1],
    versionCode: versionCode === undefined ? undefined : Number(versionCode),
    hasViewBinding: VIEW_BINDING.test(code),
    libraryFolders: Array.from(code.matchAll(MODULE_DEPENDENCY), ([, path]) => `${path.replaceAll(':', '/')}/`),
    buildFields: buildFieldsOf(code),
  };
}

function packageSetting(code: string, name: string): string | undefined {
  return new RegExp(String.raw`\b${name}[\s=(]+["']([\w.]+)["']`).exec(code)?.[1];
}

/** Where several build types set a field, the first is taken. */
function buildFieldsOf(code: string): BuildField[] {
  const fields = Array.from(code.matchAll(BUILD_FIELD), (match) => {
    const [type, name, value] = match.slice(1).map((quoted) => quoted.slice(1, -1).replace(/\\(.)/g, '$1'));
    return { type, name, value };
  });
  return [...new Map(fields.toReversed().map((field) => [field.name, field])).values()].reverse();
}
