import type { JavaClass } from './values';

/** Makes an instance of a functional interface from a function: `lambda(Comparator<string>, 'compare', byLength)`. */
export function lambda<Instance, Key extends keyof Instance>(
  type: JavaClass<Instance>,
  key: Key,
  body: Instance[Key],
): Instance {
  const instance = new (type as unknown as new () => Instance)();
  instance[key] = body;
  return instance;
}
