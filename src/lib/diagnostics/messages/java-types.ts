import { error, warning } from '../message';
import { detailed, reasons } from './java-type-reasons';

const NO_ARGUMENTS = 'no arguments';

const nameMessages = {
  'cannot-find-symbol': error((symbol: string, location: string) =>
    location
      ? detailed('cannot find symbol', `symbol:   ${symbol}`, `location: ${location}`)
      : detailed('cannot find symbol', `symbol: ${symbol}`),
  ),
  'no-such-package': error((name: string) => `package ${name} does not exist`),
  ambiguous: error((name: string, first: string, second: string) =>
    detailed(`reference to ${name} is ambiguous`, `both ${first} and ${second} match`),
  ),
  'already-defined': error((symbol: string, location: string) => `${symbol} is already defined in ${location}`),
  'no-access': error((name: string, access: string, owner: string) => `${name} has ${access} access in ${owner}`),
  'not-public': error(
    (name: string, owner: string) => `${name} is not public in ${owner}; cannot be accessed from outside package`,
  ),
  'not-static': error((member: string) => `non-static ${member} cannot be referenced from a static context`),
  'before-super': error((name: string) => `cannot reference ${name} before supertype constructor has been called`),
  'not-enclosing-class': error((name: string) => `not an enclosing class: ${name}`),
  'enclosing-instance-required': error((name: string) => `an enclosing instance that contains ${name} is required`),
  'no-enclosing-instance': error((name: string) => `no enclosing instance of type ${name} is in scope`),
  'forward-reference': error('illegal forward reference'),
  'self-reference': error('self-reference in initializer'),
  'enum-static-reference': error('illegal reference to static field from initializer'),
  'import-conflict': error(
    (name: string) => `a type with the same simple name is already defined by the single-type-import of ${name}`,
  ),
  'import-conflicts-with-class': error((name: string) => `${name} is already defined in this compilation unit`),
  'import-not-canonical': error((name: string) => `import requires canonical name for ${name}`),
  'unused-unsimulated-import': warning(
    (name: string) => `ListLab does not simulate ${name}, but this file never uses it.`,
  ),
};

const typeMessages = {
  'incompatible-types': error((reason: string) => `incompatible types: ${reason}`),
  'unexpected-type': error((required: string, found: string) =>
    detailed('unexpected type', `required: ${required}`, `found:    ${found}`),
  ),
  'void-not-allowed': error("'void' type not allowed here"),
  'takes-no-type-arguments': error((type: string) => `type ${type} does not take parameters`),
  'type-argument-count': error((count: string) => `wrong number of type arguments; required ${count}`),
  'not-within-bounds': error(
    (argument: string, variable: string) =>
      `type argument ${argument} is not within bounds of type-variable ${variable}`,
  ),
  'select-from-type-variable': error('cannot select from a type variable'),
  'cannot-infer-variable': error((name: string, reason: string) =>
    detailed(`cannot infer type for local variable ${name}`, `(${reason})`),
  ),
};

const expressionMessages = {
  'cannot-dereference': error((type: string) => `${type} cannot be dereferenced`),
  'bad-operand': error((type: string, operator: string) => `bad operand type ${type} for unary operator '${operator}'`),
  'bad-operands': error((operator: string, left: string, right: string) =>
    detailed(`bad operand types for binary operator '${operator}'`, `first type:  ${left}`, `second type: ${right}`),
  ),
  'incomparable-types': error((left: string, right: string) => `incomparable types: ${left} and ${right}`),
  'assigns-final': error((name: string) => `cannot assign a value to final variable ${name}`),
  'assigns-this': error("cannot assign to 'this'"),
  'assigns-resource': error((name: string) => `auto-closeable resource ${name} may not be assigned`),
  'array-required': error((type: string) => `array required, but ${type} found`),
  'generic-array-creation': error('generic array creation'),
  'illegal-initializer': error((type: string) => `illegal initializer for ${type}`),
  'pattern-always-matches': error(
    (type: string, pattern: string) => `expression type ${type} is a subtype of pattern type ${pattern}`,
  ),
  'binding-exists': error('illegal attempt to redefine an existing match binding'),
  'unsafe-instanceof': error((type: string, tested: string) => `${type} cannot be safely cast to ${tested}`),
  'unexpected-lambda': error('lambda expression not expected here'),
  'unexpected-method-reference': error('method reference not expected here'),
  'lambda-body-mixed': error('lambda body is neither value nor void compatible'),
  'invalid-method-reference': error((reason: string) => reasons.invalidReference('method', reason)),
  'incompatible-thrown-types': error((types: string) => `incompatible thrown types ${types} in functional expression`),
};

const callMessages = {
  'cannot-apply': error((method: string, required: string, found: string, reason: string) =>
    detailed(
      `${method} cannot be applied to given types;`,
      `required: ${required || NO_ARGUMENTS}`,
      `found:    ${found || NO_ARGUMENTS}`,
      `reason: ${reason}`,
    ),
  ),
  'no-suitable-overload': error((kind: string, name: string, found: string, rejections: string) =>
    detailed(`no suitable ${kind} found for ${name}(${found || NO_ARGUMENTS})`, rejections),
  ),
  'cannot-infer-diamond': error(reasons.cannotInferDiamond),
  'diamond-not-generic': error((type: string) =>
    detailed(`cannot infer type arguments for ${type}`, `reason: ${reasons.notGeneric(type)}`),
  ),
  'static-interface-call': error((type: string) =>
    detailed(
      'illegal static interface method call',
      `the receiver expression should be replaced with the type qualifier '${type}'`,
    ),
  ),
  'redundant-super-qualifier': error((name: string, heir: string) =>
    detailed(`bad type qualifier ${name} in default super call`, `redundant interface ${name} is extended by ${heir}`),
  ),
  'abstract-super-call': error(
    (method: string, owner: string) => `abstract method ${method} in ${owner} cannot be accessed directly`,
  ),
  'instantiates-abstract': error((name: string) => `${name} is abstract; cannot be instantiated`),
  'instantiates-enum': error('enum types may not be instantiated'),
  'interface-with-arguments': error('anonymous class implements interface; cannot have arguments'),
  'qualified-new-of-static': error('qualified new of static class'),
  'qualifier-of-no-inner-class': error((name: string) => `illegal qualifier; ${name} is not an inner class`),
  'constructor-call-not-first': error((callee: string) => `call to ${callee} must be first statement in constructor`),
  'super-in-enum': error('call to super not allowed in enum constructor'),
  'recursive-constructor': error('recursive constructor invocation'),
};

const statementMessages = {
  'not-iterable': error((type: string) =>
    detailed(
      'for-each not applicable to expression type',
      'required: array or java.lang.Iterable',
      `found:    ${type}`,
    ),
  ),
  'label-in-use': error((label: string) => `label ${label} already in use`),
  'undefined-label': error((label: string) => `undefined label: ${label}`),
  'not-a-loop-label': error((label: string) => `not a loop label: ${label}`),
  'break-outside-loop': error('break outside switch or loop'),
  'continue-outside-loop': error('continue outside of loop'),
  'yield-outside-switch': error('yield outside of switch expression'),
  'return-outside-method': error('return outside method'),
  'leaves-switch-expression': error((jump: string) => `attempt to ${jump} out of a switch expression`),
  'switch-without-cases': error('switch expression does not have any case clauses'),
  'switch-without-results': error('switch expression does not have any result expressions'),
  'mixed-case-kinds': error('different case kinds used in the switch'),
  'duplicate-case': error('duplicate case label'),
  'duplicate-default': error('duplicate default label'),
  'constant-required': error('constant expression required'),
  'constant-string-required': error('constant string expression required'),
  'enum-label': error('an enum switch case label must be the unqualified name of an enumeration constant'),
  'related-alternatives': error((narrower: string, wider: string) =>
    detailed(
      'Alternatives in a multi-catch statement cannot be related by subclassing',
      `Alternative ${narrower} is a subclass of alternative ${wider}`,
    ),
  ),
};

const declarationMessages = {
  'duplicate-class': error((name: string) => `duplicate class: ${name}`),
  'public-class-in-other-file': error(
    (kind: string, name: string) => `${kind} ${name} is public, should be declared in a file named ${name}.java`,
  ),
  'modifier-not-allowed': error((modifiers: string) => `modifier ${modifiers} not allowed here`),
  'modifiers-conflict': error(
    (first: string, second: string) => `illegal combination of modifiers: ${first} and ${second}`,
  ),
  'array-and-varargs': error(
    (first: string, second: string, owner: string) => `cannot declare both ${first} and ${second} in ${owner}`,
  ),
  'same-erasure': error((first: string, second: string) => `name clash: ${first} and ${second} have the same erasure`),
  'missing-method-body': error('missing method body, or declare abstract'),
  'abstract-method-with-body': error('abstract methods cannot have a body'),
  'interface-method-with-body': error('interface abstract methods cannot have body'),
  'native-method-with-body': error('native methods cannot have a body'),
  'illegal-component-name': error((name: string) => `illegal record component name ${name}`),
  'invalid-accessor': error((record: string, reason: string) =>
    detailed(`invalid accessor method in record ${record}`, `(${reason})`),
  ),
  'invalid-canonical-constructor': error((form: string, record: string, reason: string) =>
    detailed(`invalid ${form} constructor in record ${record}`, `(${reason})`),
  ),
  'record-constructor-must-delegate': error(
    (record: string) =>
      `constructor is not canonical, so its first statement must invoke another constructor of class ${record}`,
  ),
};

const inheritanceMessages = {
  'interface-expected': error('interface expected here'),
  'no-interface-expected': error('no interface expected here'),
  'repeated-interface': error('repeated interface'),
  'cyclic-inheritance': error((name: string) => `cyclic inheritance involving ${name}`),
  'inherits-from-final': error((name: string) => `cannot inherit from final ${name}`),
  'extends-enum': error('enum types are not extensible'),
  'extends-enum-class': error('classes cannot directly extend java.lang.Enum'),
  'extends-record-class': error('classes cannot directly extend Record'),
  'generic-throwable': error('a generic class may not extend java.lang.Throwable'),
  'inherited-with-different-arguments': error(
    (name: string, first: string, second: string) =>
      `${name} cannot be inherited with different arguments: <${first}> and <${second}>`,
  ),
  'abstract-not-implemented': error(
    (heir: string, method: string, owner: string) =>
      `${heir} is not abstract and does not override abstract method ${method} in ${owner}`,
  ),
  'incompatible-supertypes': error((first: string, second: string, reason: string) =>
    detailed(`types ${first} and ${second} are incompatible;`, reason),
  ),
  'cannot-override': error((method: string, relation: string, other: string, reason: string) =>
    detailed(`${method} ${relation} ${other}`, reason),
  ),
  'name-clash': error(
    (method: string, other: string, relation: string) =>
      `name clash: ${method} and ${other} have the same erasure, yet neither ${relation} the other`,
  ),
  'default-overrides-object': error(
    (name: string, owner: string) => `default method ${name} in ${owner} overrides a member of java.lang.Object`,
  ),
  'invalid-permits': error((reason: string) => detailed('invalid permits clause', `(${reason})`)),
  'not-permitted': error(
    (name: string) =>
      `class is not allowed to extend sealed class: ${name} (as it is not listed in its permits clause)`,
  ),
  'local-extends-sealed': error((nesting: string) => `${nesting} classes must not extend sealed classes`),
  'sealed-without-subclasses': error('sealed class must have subclasses'),
  'sealed-or-final-expected': error('sealed, non-sealed or final modifiers expected'),
  'sealed-or-non-sealed-expected': error('sealed or non-sealed modifiers expected'),
  'non-sealed-without-sealed': error((name: string) =>
    detailed('non-sealed modifier not allowed here', `(class ${name} does not have any sealed supertypes)`),
  ),
};

const annotationMessages = {
  'overrides-nothing': error('method does not override or implement a method from a supertype'),
  'static-override': error('static methods cannot be annotated with @Override'),
  'not-functional-annotation': error((reason: string) =>
    detailed('Unexpected @FunctionalInterface annotation', reason),
  ),
  'annotation-not-applicable': error('annotation type not applicable to this kind of declaration'),
  'annotation-repeated': error((name: string) => `${name} is not a repeatable annotation type`),
  'annotation-element-repeated': error(
    (element: string, name: string) => `duplicate element '${element}' in annotation @${name}.`,
  ),
  'annotation-element-missing': error(
    (name: string, element: string) => `annotation @${name} is missing a default value for the element '${element}'`,
  ),
  'annotation-elements-missing': error(
    (name: string, elements: string) => `annotation @${name} is missing default values for elements ${elements}`,
  ),
  'annotation-value-not-constant': error('element value must be a constant expression'),
  'annotation-element-with-parameters': error(
    'elements in annotation type declarations cannot declare formal parameters',
  ),
  'annotation-element-type': error('invalid type for annotation type element'),
};

/** javac's words for names and types that do not fit. */
export const javaTypeMessages = {
  ...nameMessages,
  ...typeMessages,
  ...expressionMessages,
  ...callMessages,
  ...statementMessages,
  ...declarationMessages,
  ...inheritanceMessages,
  ...annotationMessages,
};
