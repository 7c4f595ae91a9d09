// A build of the whole framework holds much that the SDK hides. Most of it is marked only in comments,
// which a class file lacks, so this drops what can be told and keeps the rest.
import type { Declaration, RealClass, RealMember } from './class-file';
import { isVisible, simpleNameOf, type ClassPath } from './class-path';

const HIDING_ANNOTATIONS = new Set(['SystemApi', 'TestApi', 'UnsupportedAppUsage', 'RestrictTo', 'VisibleForTesting']);
/** Generated for logging, for calls between processes or for Kotlin, or a table of private resources. */
const HIDDEN_NAME =
  /Proto(Enums)?\b|Kt$|\$(InspectionCompanion|Companion|DefaultImpls)$|R\$styleable$|^android\..*Internal\b/;
const REMOTE_INTERFACE = 'android.os.IInterface';

export function isPublicClass(classPath: ClassPath, binaryName: string): boolean {
  const real = classPath.get(binaryName);
  if (!real || !isVisible(real) || isMarkedHidden(real) || HIDDEN_NAME.test(binaryName)) return false;
  if (real.supertypes.includes(REMOTE_INTERFACE) || isListOfConstants(real)) return false;
  const nesting = binaryName.lastIndexOf('$');
  return nesting < 0 || isPublicClass(classPath, binaryName.slice(0, nesting));
}

export function isPublicMember(classPath: ClassPath, member: RealMember): boolean {
  const classNames = [member.type, ...(member.parameters ?? [])].filter((type) => type.includes('.'));
  const usesPublicTypes = classNames.every((type) => isPublicClass(classPath, type.replaceAll('[]', '')));
  return isVisible(member) && !isMarkedHidden(member) && usesPublicTypes;
}

function isMarkedHidden({ annotations }: Declaration): boolean {
  return annotations.some((annotation) => HIDING_ANNOTATIONS.has(simpleNameOf(annotation)));
}

/** Android's nested annotations without elements, such as `View.Visibility`, only name a set of constants. */
function isListOfConstants({ name, supertypes, members }: RealClass): boolean {
  const isNestedInAndroid = name.startsWith('android.') && name.includes('$');
  return isNestedInAndroid && supertypes.includes('java.lang.annotation.Annotation') && members.length === 0;
}
