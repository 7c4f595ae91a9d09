import { libraryClasses } from '../core/library';

/** Makes an instance of a class that the caller cannot import, because that class extends the caller's. */
export function instantiate<Instance>(binaryName: string, ...values: unknown[]): Instance {
  const declaration = libraryClasses.get(binaryName);
  if (!declaration) throw new Error(`${binaryName} is needed, but its module has not been imported.`);
  return Reflect.construct(declaration.implementation, values) as Instance;
}
