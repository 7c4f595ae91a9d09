// The declaration of the name under the pointer.
import { methodsOf } from '../check/members';
import type { Mention, Referent } from '../check/mentions';
import { classLevels } from '../check/names/instances';
import { capture } from '../check/relations/capture';
import { signatureIn, upperBoundOf } from '../check/relations/supertypes';
import { qualifiedName } from '../check/type-text';
import type { Type } from '../check/types';
import { tokenize } from '../parse/lex/lexer';
import { analyze, parseLeniently, type Workspace } from './analysis';
import type { Hover } from './answers';
import { ownerOf, writeClass, writeMethod, writeTypeParameter, writeVariable } from './notation';
import { pathToName, type SyntaxNode } from './syntax-path';

type Description = Pick<Hover, 'signature' | 'owner'>;

export function hover({ file, others }: Workspace, offset: number): Hover | null {
  const word = tokenize(file.text).find(({ kind, start, end }) => {
    return kind === 'identifier' && start <= offset && offset <= end;
  });
  if (!word) return null;
  const edited = parseLeniently(file);
  const path = pathToName(edited.unit, word.start);
  const mention = analyze(edited, others).mentions.get(word.start);
  const description = mention && describeMention(mention, path[1]);
  return description ? { start: word.start, end: word.end, ...description } : null;
}

function describeMention(mention: Mention, node: SyntaxNode | undefined): Description | undefined {
  const { name, qualifier, referent } = mention;
  if (referent) return describe(referent);
  if (node?.kind === 'call') return describeIntendedMethod(mention, node.arguments.length);
  const isArrayLength = name.text === 'length' && qualifier?.kind === 'value' && qualifier.type.kind === 'array';
  return isArrayLength ? { signature: 'public final int length' } : undefined;
}

/** A call whose arguments are wrong is just when its method's parameters are wanted. */
function describeIntendedMethod({ name, qualifier, scope }: Mention, argumentCount: number): Description | undefined {
  if (qualifier?.kind === 'package') return undefined;
  const sites = qualifier
    ? [capture(upperBoundOf(qualifier.type))]
    : classLevels(scope).map(({ symbol }) => symbol.type);
  const site = sites.find((type) => methodsOf(type, name.text).length > 0);
  if (!site) return undefined;
  const methods = methodsOf(site, name.text);
  const method = methods.find(({ parameterTypes }) => parameterTypes.length === argumentCount) ?? methods[0];
  return describe({ kind: 'method', method, signature: signatureIn(site, method) });
}

function describe(referent: Referent): Description | undefined {
  switch (referent.kind) {
    case 'variable': {
      const { variable, type } = referent;
      const owner = variable.kind === 'field' ? qualifiedName(variable.owner) : undefined;
      return type.kind === 'unknown' && !type.unsimulated
        ? undefined
        : { signature: writeVariable(variable, type), owner };
    }
    case 'method':
      return {
        signature: writeMethod(referent.method, referent.signature),
        owner: qualifiedName(referent.method.owner),
      };
    case 'type':
      return describeType(referent.type);
  }
}

function describeType(type: Type): Description | undefined {
  if (type.kind === 'class') return { signature: writeClass(type.symbol), owner: ownerOf(type.symbol) };
  return type.kind === 'variable' ? { signature: `<${writeTypeParameter(type)}>` } : undefined;
}
