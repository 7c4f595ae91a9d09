import { libraryClasses } from '../../../java/runtime/core/library';
import { currentMachine } from '../../../java/runtime/core/machine';
import { cast } from '../../../java/runtime/core/types';
import {
  ClassNotFoundException,
  IllegalAccessException,
  NoSuchMethodException,
} from '../../../java/runtime/lang/exceptions';
import type { Throwable } from '../../../java/runtime/lang/throwable';
import { INSTANTIATION_EXCEPTIONS } from './exceptions';
import { CompatFragment, Fragment, PlatformFragment } from './fragment';
import type { Flavor } from './stage';

const ADVICE = 'make sure class name exists, is public, and has an empty constructor that is public';

/** Makes a fragment from its class's name alone, as Android must after a rotation or for a tag in a layout. */
export function instantiateFragment(className: string, flavor: Flavor): Fragment {
  function fail(reason: string, cause: Throwable): never {
    throw new INSTANTIATION_EXCEPTIONS[flavor](`Unable to instantiate fragment ${className}: ${reason}`, cause);
  }

  const libraryType = libraryClasses.get(className)?.implementation;
  if (libraryType?.prototype instanceof Fragment) return new (libraryType as new () => Fragment)();
  const appClass = currentMachine().program?.findClass(className);
  if (!appClass) {
    fail(flavor === 'platform' ? ADVICE : 'make sure class name exists', new ClassNotFoundException(className));
  }
  const constructor = appClass.findConstructor([]);
  if (!constructor?.isPublic) {
    fail('could not find Fragment constructor', new NoSuchMethodException(`${className}.<init> []`));
  }
  if (!appClass.isPublic) fail(ADVICE, new IllegalAccessException(`java.lang.Class<${className}> is not accessible`));
  return cast<Fragment>(constructor.newInstance(), flavor === 'platform' ? PlatformFragment : CompatFragment);
}
