// A record of each name that the checker met, for the editor's completion and hover.
import type { Name } from '../parse/ast';
import type { Scope } from './names/scope';
import type { Signature } from './relations/supertypes';
import type { MethodSymbol, VariableSymbol } from './symbols';
import type { Type } from './types';

/** What stands before a dot. */
export type Qualifier =
  { readonly kind: 'value' | 'type'; readonly type: Type } | { readonly kind: 'package'; readonly name: string };

export type Referent =
  | { readonly kind: 'variable'; readonly variable: VariableSymbol; readonly type: Type }
  | { readonly kind: 'method'; readonly method: MethodSymbol; readonly signature: Signature }
  | { readonly kind: 'type'; readonly type: Type };

/** One name may be mentioned several times, as more is learnt of it. The last mention knows most. */
export interface Mention {
  /** Its text is empty where a name has yet to be typed. */
  readonly name: Name;
  /** Holds the file, and all that is visible from the name. */
  readonly scope: Scope;
  readonly qualifier?: Qualifier;
  /** Absent for a package, and for a name that could not be resolved. */
  readonly referent?: Referent;
  /** Whether it is a simple name that was not found, and that importing a class could resolve. */
  readonly mayNeedImport?: boolean;
}
