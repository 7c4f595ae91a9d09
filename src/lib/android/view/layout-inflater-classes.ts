// From a tag's name to a new view of that class, be it the app's or the library's.
import { notSimulated } from '../../java/runtime/core/halt';
import { libraryClasses, type ClassDeclaration } from '../../java/runtime/core/library';
import { currentMachine, perRun, stackDepth } from '../../java/runtime/core/machine';
import { toThrowable } from '../../java/runtime/core/throwing';
import { isSubtype, libraryClass } from '../../java/runtime/core/types';
import type { JavaClass } from '../../java/runtime/core/values';
import {
  ClassCastException,
  ClassNotFoundException,
  InstantiationException,
  NoSuchMethodException,
  NullPointerException,
} from '../../java/runtime/lang/exceptions';
import { InvocationTargetException } from '../../java/runtime/lang/invocation-target-exception';
import type { Context } from '../content/context';
import { InflateException } from '../content/res/exceptions';
import type { AttributeSet } from '../util/attribute-set';
import { isRealView } from './layout-inflater-names';
import type { View } from './view';

const PARAMETER_TYPES = ['android.content.Context', 'android.util.AttributeSet'];
const SEARCHED_PACKAGES = ['android.widget', 'android.view'];
const SUPPORT_PREFIX = 'android.support.';

interface ViewClass {
  readonly binaryName: string;
  readonly type: JavaClass;
  readonly isAbstract: boolean;
  readonly construct: ((context: Context, attrs: AttributeSet | null) => unknown) | undefined;
}

/** Android forgets the name of a class whose constructor it has cached. A window's own layout has cached this one. */
const seenTags = perRun(() => new Set(['FrameLayout']));
const classesByTag = perRun(() => new Map<string, ViewClass>());

export function constructView(
  tag: string | null,
  context: Context,
  attrs: AttributeSet | null,
  position: () => string,
): View {
  if (tag === null) throw new NullPointerException();
  const { binaryName, type, isAbstract, construct } = findClass(tag);
  if (!isSubtype(type, libraryClass('android.view.View'))) {
    throw new InflateException(
      `${position()}: Class is not a View ${binaryName}`,
      new ClassCastException(`class ${binaryName}`),
    );
  }
  if (!construct) throw new NoSuchMethodException(`${binaryName}.<init>(${PARAMETER_TYPES.join()})`);
  const reportedName = seenTags().has(tag) ? '<unknown>' : binaryName;
  seenTags().add(tag);
  const depth = stackDepth();
  try {
    if (!isAbstract) return construct(context, attrs) as View;
  } catch (caught) {
    const cause = new InvocationTargetException(null, toThrowable(caught, depth));
    throw new InflateException(`${position()}: Error inflating class ${reportedName}`, cause);
  }
  throw new InflateException(`${position()}: Error inflating class ${reportedName}`, new InstantiationException());
}

function findClass(tag: string): ViewClass {
  const found = classesByTag().get(tag) ?? findAppClass(tag) ?? findLibraryClass(tag);
  if (!found && isRealView(tag)) notSimulated(`<${tag}>`);
  if (!found) throw new ClassNotFoundException(tag.includes('.') ? tag : `android.view.${tag}`);
  classesByTag().set(tag, found);
  return found;
}

function findAppClass(tag: string): ViewClass | undefined {
  const appClass = tag.includes('.') ? currentMachine().program?.findClass(tag) : undefined;
  if (!appClass) return undefined;
  const { binaryName, type, isAbstract } = appClass;
  const found = appClass.findConstructor(PARAMETER_TYPES);
  const construct = found?.isPublic
    ? (context: Context, attrs: AttributeSet | null) => found.newInstance(context, attrs)
    : undefined;
  return { binaryName, type, isAbstract, construct };
}

function findLibraryClass(tag: string): ViewClass | undefined {
  const declaration = findDeclaration(tag);
  if (!declaration) return undefined;
  const { binaryName, implementation, header } = declaration;

  function construct(context: Context, attrs: AttributeSet | null): View {
    const view = new (implementation as unknown as new () => View)();
    view.initView(context, attrs);
    return view;
  }

  return { binaryName, type: implementation, isAbstract: header.includes('abstract '), construct };
}

function findDeclaration(tag: string): ClassDeclaration | undefined {
  if (!tag.includes('.')) return SEARCHED_PACKAGES.flatMap((name) => libraryClasses.get(`${name}.${tag}`) ?? [])[0];
  if (!tag.startsWith(SUPPORT_PREFIX)) return libraryClasses.get(tag);
  // The old support library's views kept their simple names when they moved to AndroidX.
  return [...libraryClasses.values()].find(
    ({ packageName, simpleName }) => /^(androidx|com\.google)\./.test(packageName) && tag.endsWith(`.${simpleName}`),
  );
}
