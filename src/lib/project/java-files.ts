// What can be told of Java files from their text, even while they do not compile.
import { defaultPackage } from '../device/default-manifest';
import type { ProjectFiles } from '../device/files';
import { SourceFile } from '../diagnostics/source-file';
import { MANIFEST, textAt, textsMatching } from './project';
import { withoutXmlComments } from './xml-files';

export const JAVA_PATH = /^(?!assets\/|res\/).*\.java$/s;

const NOT_CODE = /\/\/.*|\/\*[^]*?(?:\*\/|$)|"""[^]*?(?:"""|$)|"(?:\\.|[^"\\\n])*"?|'(?:\\.\w{0,5}|[^'\\\n])'/g;

/** Comments and literals become spaces, so that offsets still hold. */
export function codeOf(source: string): string {
  return source.replace(NOT_CODE, (piece) => piece.replace(/./g, ' '));
}

export function declaredPackage(source: string): string | undefined {
  return /^[ \t]*package\s+([\p{L}\d_$]+(\.[\p{L}\d_$]+)*)/mu.exec(codeOf(source))?.[1];
}

export function javaSources(files: ProjectFiles): SourceFile[] {
  return textsMatching(files, JAVA_PATH).map(([path, text]) => new SourceFile(path, text));
}

export function manifestPackage(manifest: string): string | undefined {
  return /<manifest\b[^<>]*?\spackage\s*=\s*["']([^"']+)/.exec(withoutXmlComments(manifest))?.[1];
}

/** The package of `R`, which Gradle calls the namespace. It is empty if no file names a package. */
export function appPackage(files: ProjectFiles): string {
  return manifestPackage(textAt(files, MANIFEST) ?? '') ?? defaultPackage(javaSources(files));
}

export function javaPath(packageName: string, fileName: string): string {
  return ['java', ...packageName.split('.').filter(Boolean), fileName].join('/');
}
