// The classes that Gradle writes beside R. Each is written only if the app's Java names it.
import { SourceFile } from '../../diagnostics/source-file';
import type { Definition } from '../read/draft';
import { writeBindingClass } from './binding-class';
import { bindingsOf } from './binding-model';
import { buildConfigSource } from './build-config';
import { generatedPath } from './generated-file';

export interface Inputs {
  readonly packageName: string;
  readonly definitions: readonly Definition[];
  readonly javaTexts: readonly string[];
}

export function generateClasses(inputs: Inputs): SourceFile[] {
  return [...buildConfig(inputs), ...bindingClasses(inputs)];
}

function buildConfig({ packageName, javaTexts }: Inputs): SourceFile[] {
  const mentions = javaTexts.filter((text) => text.includes('BuildConfig'));
  if (mentions.length === 0 || mentions.some((text) => /\bclass\s+BuildConfig\b/.test(text))) return [];
  return [new SourceFile(generatedPath(packageName, 'BuildConfig'), buildConfigSource(packageName))];
}

/** They lie in a package of their own, from which the `R` of an app with no package cannot be named. */
function bindingClasses({ packageName, definitions, javaTexts }: Inputs): SourceFile[] {
  const named = new Set(javaTexts.flatMap((text) => text.match(/\b\w+Binding\b/g) ?? []));
  if (packageName === '' || named.size === 0) return [];
  const bindings = bindingsOf(definitions);
  const classes: SourceFile[] = [];
  for (const name of named) {
    const binding = bindings.get(name);
    if (!binding || javaTexts.some((text) => text.includes(`class ${name} `))) continue;
    classes.push(writeBindingClass(binding, packageName));
    for (const { type, isInclude } of binding.fields) if (isInclude) named.add(type);
  }
  return classes;
}
