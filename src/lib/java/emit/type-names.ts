// Types and members as a phone names them at run time.
import type { FieldSymbol, MethodSymbol } from '../check/symbols';
import { erasure, type Type } from '../check/types';

/** Such as `android.view.View$OnClickListener[]`. */
export function erasedName(type: Type): string {
  const erased = erasure(type);
  switch (erased.kind) {
    case 'primitive':
      return erased.name;
    case 'void':
      return 'void';
    case 'class':
      return erased.symbol.binaryName;
    case 'array':
      return `${erasedName(erased.element)}[]`;
    case 'unknown':
      return erased.unsimulated ?? 'java.lang.Object';
    default:
      return 'java.lang.Object';
  }
}

/** Such as `char java.lang.String.charAt(int)`. */
export function methodName(method: MethodSymbol, className = method.owner.binaryName): string {
  const name = method.kind === 'constructor' ? '<init>' : method.name;
  return `${erasedName(method.returnType)} ${className}.${name}(${method.parameterTypes.map(erasedName).join(', ')})`;
}

/** Such as `int com.example.Row.count`. */
export function fieldName(field: FieldSymbol): string {
  return `${erasedName(field.type)} ${field.owner.binaryName}.${field.name}`;
}

/** Such as `main(java.lang.String[])`. */
export function signatureOf({ name, parameterTypes }: MethodSymbol): string {
  return `${name}(${parameterTypes.map(erasedName).join()})`;
}
