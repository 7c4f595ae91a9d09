// `super`, `Outer.super` and `Interface.super`, before a dot or `::`.
import type * as ast from '../../parse/ast';
import type { SourceClass } from '../declarations/source-class';
import { instanceOf } from '../names/instances';
import { erroneous, type Scope } from '../names/scope';

import { standIn } from '../names/unsimulated';
import { resolveType } from '../names/written-types';
import { directSupertypes, isSubclass } from '../symbols';
import { show, showClass } from '../type-text';
import type { Expression } from '../typed-tree';
import type { ValueMeaning } from './variables';

export function checkSuper(node: ast.Super, scope: Scope): ValueMeaning {
  const { currentClass } = scope;
  const written = node.qualifier ? resolveType(node.qualifier, scope) : currentClass.type;
  const unusable = (value: Expression): ValueMeaning => ({ kind: 'value', value, type: value.type });
  if (written.kind !== 'class')
    return unusable(written.kind === 'unknown' ? standIn(written, [], node) : erroneous(node));

  const implemented = currentClass.interfaces.find(({ symbol }) => symbol === written.symbol);
  const value = instanceOf(implemented ? currentClass : written.symbol, 'super', node, scope);
  if (value.kind !== 'this') return unusable(value);
  const heir =
    implemented &&
    directSupertypes(currentClass).find(
      (other) => other !== implemented && isSubclass(other.symbol, implemented.symbol),
    );
  if (heir) return unusable(scope.fail(node, 'redundant-super-qualifier', showClass(written.symbol), show(heir)));
  if (implemented) return { kind: 'value', value, type: implemented, isSuper: true };

  const { header } = value.of as SourceClass;
  if (header.unknownSuperclass) return unusable(standIn(header.unknownSuperclass, [], node));
  if (!header.superclass) return unusable(scope.fail(node, 'not-static', 'variable super'));
  return { kind: 'value', value, type: header.superclass, isSuper: true };
}
