import type { Conditional, Expression, InstanceOf, NotSimulated } from '../../check/typed-tree';
import { erasure } from '../../check/types';
import { call, literal, sequence, type Code } from '../javascript';
import type { Scope } from '../scope';
import { emitArrayClone, emitArrayElement, emitArrayLength, emitArrayLiteral, emitNewArray } from './arrays';
import { emitAssignment, emitCompoundAssignment, emitIncrement } from './assignments';
import { emitCall } from './calls';
import { emitConcatenation } from './concatenation';
import { emitConversion, typeTest } from './conversions';
import { emitLambda, emitNew } from './creation';
import { emitFieldAccess } from './fields';
import { emitBinary, emitUnary } from './operators';
import { emitSwitchExpression } from '../statements/switches';

export function emitExpression(node: Expression, scope: Scope): Code {
  switch (node.kind) {
    case 'constant':
      return literal(node.value);
    case 'null':
      return 'null';
    case 'class-literal':
      return call('classOf', scope.output.runtimeType(node.operand));
    case 'this':
      return scope.read(node.of);
    case 'local':
      return scope.read(node.variable);
    case 'field':
      return emitFieldAccess(node, scope);
    case 'array-element':
      return emitArrayElement(node, scope);
    case 'array-length':
      return emitArrayLength(node, scope);
    case 'array-clone':
      return emitArrayClone(node, scope);
    case 'new-array':
      return emitNewArray(node, scope);
    case 'array-literal':
      return emitArrayLiteral(node, scope);
    case 'call':
      return emitCall(node, scope);
    case 'new':
      return emitNew(node, scope);
    case 'unary':
      return emitUnary(node, scope);
    case 'binary':
      return emitBinary(node, scope);
    case 'concatenation':
      return emitConcatenation(node, scope);
    case 'assignment':
      return emitAssignment(node, scope);
    case 'compound-assignment':
      return emitCompoundAssignment(node, scope);
    case 'increment':
      return emitIncrement(node, scope);
    case 'conditional':
      return emitConditional(node, scope);
    case 'instanceof':
      return emitInstanceOf(node, scope);
    case 'conversion':
      return emitConversion(node, scope);
    case 'lambda':
    case 'method-reference':
      return emitLambda(node, scope);
    case 'switch-expression':
      return emitSwitchExpression(node, scope);
    case 'not-simulated':
      return emitNotSimulated(node, scope);
    case 'erroneous':
      throw new Error('A program with errors cannot be emitted.');
  }
}

export function emitExpressions(nodes: readonly Expression[], scope: Scope): Code[] {
  return nodes.map((node) => emitExpression(node, scope));
}

function emitConditional(node: Conditional, scope: Scope): Code {
  const [condition, whenTrue, whenFalse] = [node.condition, node.whenTrue, node.whenFalse].map((part) =>
    sequence(scope.reach(part.place), emitExpression(part, scope)),
  );
  return `(${condition} ? ${whenTrue} : ${whenFalse})`;
}

function emitInstanceOf({ operand, testedType, binding }: InstanceOf, scope: Scope): Code {
  const value = emitExpression(operand, scope);
  const tested = binding ? `(${scope.declare(binding)} = ${value})` : value;
  return typeTest(tested, erasure(testedType), scope);
}

function emitNotSimulated(node: NotSimulated, scope: Scope): Code {
  const operands = emitExpressions(node.operands, scope);
  return sequence(...operands, scope.reach(node.place), call('notSimulated', literal(node.what)));
}
