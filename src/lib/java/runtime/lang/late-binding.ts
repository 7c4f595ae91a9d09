import { libraryClasses } from '../core/library';

/** Makes an instance of a class that the caller cannot import, because that class extends the caller's. */
export function instantiate<Instance>(binaryName: string, ...values: unknown[]): Instance {
  const declaration = libraryClasses.get(binaryName);
  if (!declaration) throw new Error(`${binaryName} is needed, but its module has not been imported.`);
  return Reflect.construct(declaration.implementation, values) as Instance;
}

/** As `instanceof`, for a class in a group. Until the group is loaded, nothing is its instance. */
export function isInstanceNamed<Instance>(value: unknown, binaryName: string): value is Instance {
  const declaration = libraryClasses.get(binaryName);
  return declaration !== undefined && value instanceof declaration.implementation;
}
