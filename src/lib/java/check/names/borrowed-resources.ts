import { BORROWED_CLASS, borrowedFieldName } from '../../../diagnostics/borrowed-resources';
import type * as ast from '../../parse/ast';
import type { Expression } from '../typed-tree';
import { INT, type Type } from '../types';
import type { Scope } from './scope';

const RESOURCE_CLASS = /^([\w.]+)\.R\$(\w+)$/;
/** Of the other types, the stand-in has the real value. */
const APPROXIMATED_TYPES = ['anim', 'drawable', 'style'];

/** The id of a real resource for which this build has a stand-in. */
export function borrowedResource(
  site: Type,
  node: ast.Identifier | ast.MemberAccess,
  scope: Scope,
): Expression | undefined {
  const match = site.kind === 'class' && site.symbol.library && RESOURCE_CLASS.exec(site.symbol.binaryName);
  if (!match) return undefined;
  const [, owner, type] = match;
  const fieldName = borrowedFieldName(owner === 'android', type, node.name.text);
  const value = scope.program.classes.get(BORROWED_CLASS)?.fields.find(({ name }) => name === fieldName)?.constant;
  if (value === undefined) return undefined;
  if (APPROXIMATED_TYPES.includes(type)) {
    scope.report(node.name, 'resource-approximated', `${owner}.R.${type}.${node.name.text}`, 'something plain');
  }
  return { kind: 'constant', type: INT, place: node, value };
}
