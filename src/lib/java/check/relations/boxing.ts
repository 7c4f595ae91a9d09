// Primitives, their wrappers, and the promotion of operands (JLS 5.6).
import { libraryType } from '../library-symbols';
import { BOOLEAN, BYTE, CHAR, DOUBLE, FLOAT, INT, LONG, SHORT, VOID, type PrimitiveType, type Type } from '../types';
import { classesOf } from './supertypes';

const WRAPPERS = new Map<Type, string>([
  [BOOLEAN, 'java.lang.Boolean'],
  [BYTE, 'java.lang.Byte'],
  [SHORT, 'java.lang.Short'],
  [CHAR, 'java.lang.Character'],
  [INT, 'java.lang.Integer'],
  [LONG, 'java.lang.Long'],
  [FLOAT, 'java.lang.Float'],
  [DOUBLE, 'java.lang.Double'],
  [VOID, 'java.lang.Void'],
]);
const WRAPPED = new Map([...WRAPPERS].map(([primitive, wrapper]) => [wrapper, primitive]));

/** A primitive's wrapper. Any other type is left as it is. */
export function boxed(type: Type): Type {
  const wrapper = WRAPPERS.get(type);
  return wrapper ? libraryType(wrapper) : type;
}

/** The primitive that a type is or wraps. */
export function primitiveOf(type: Type): PrimitiveType | undefined {
  const primitive = type.kind === 'primitive' ? type : WRAPPED.get(classesOf(type)[0]?.symbol.binaryName);
  return primitive?.kind === 'primitive' ? primitive : undefined;
}

export function unboxed(type: Type): Type {
  return primitiveOf(type) ?? type;
}

/** The type in which arithmetic on these primitives is done. */
export function promoted(...types: Type[]): PrimitiveType {
  return [DOUBLE, FLOAT, LONG].find((wide) => types.includes(wide)) ?? INT;
}
