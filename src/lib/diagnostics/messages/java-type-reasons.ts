// javac's words for why something does not fit. They are parts of the messages in java-types.ts.

/** A headline, with each line of its details indented below it. Empty details are left out. */
export function detailed(headline: string, ...details: string[]): string {
  const lines = details.filter(Boolean).flatMap((detail) => detail.split('\n'));
  return [headline, ...lines.map((line) => `  ${line}`)].join('\n');
}

export const reasons = {
  // Conversions
  inconvertible: (from: string, to: string) => `${from} cannot be converted to ${to}`,
  lossy: (from: string, to: string) => `possible lossy conversion from ${from} to ${to}`,
  inConditional: (reason: string) => detailed('bad type in conditional expression', reason),
  inSwitch: (reason: string) => detailed('bad type in switch expression', reason),
  notAResource: (reason: string) => detailed('try-with-resources not applicable to variable type', `(${reason})`),
  missingReturnValue: 'missing return value',
  unexpectedReturnValue: 'unexpected return value',

  // Calls
  arityMismatch: 'actual and formal argument lists differ in length',
  argumentMismatch: (reason: string) => `argument mismatch; ${reason}`,
  varargsMismatch: (reason: string) => `varargs mismatch; ${reason}`,
  outsideBounds: (argument: string, bound: string) =>
    `explicit type argument ${argument} does not conform to declared bound(s) ${bound}`,
  notApplicable: (kind: string, method: string, reason: string) =>
    detailed(`${kind} ${method} is not applicable`, `(${reason})`),

  // Inference
  cannotInfer: (variables: string, reason: string) =>
    detailed(`cannot infer type-variable(s) ${variables}`, `(${reason})`),
  cannotInferDiamond: (name: string, reason: string) =>
    detailed(`cannot infer type arguments for ${name}<>`, reason && `reason: ${reason}`),
  notGeneric: (name: string) => `cannot use '<>' with non-generic class ${name}`,
  noConformingInstance: (variables: string, result: string, target: string) =>
    `no instance(s) of type variable(s) ${variables} exist so that ${result} conforms to ${target}`,
  boundsConflict: (variable: string, first: string, second: string) =>
    detailed(`inference variable ${variable} has incompatible bounds`, first, second),
  equalBoundsConflict: (variable: string, bounds: string) =>
    `inference variable ${variable} has incompatible equality constraints ${bounds}`,
  upperBoundsConflict: (variable: string, bounds: string) =>
    `inference variable ${variable} has incompatible upper bounds ${bounds}`,
  equalBounds: (bounds: string) => `equality constraints: ${bounds}`,
  // javac 17 calls upper bounds "lower" too.
  otherBounds: (bounds: string) => `lower bounds: ${bounds}`,

  // Lambdas and method references
  notFunctional: (type: string, reason = '') => detailed(`${type} is not a functional interface`, reason),
  noAbstractMethod: (kind: string, name: string) => `no abstract method found in ${kind} ${name}`,
  severalAbstractMethods: (kind: string, name: string) =>
    `multiple non-overriding abstract methods found in ${kind} ${name}`,
  genericFunction: (method: string, kind: string, name: string) =>
    detailed('invalid functional descriptor for lambda expression', `method ${method} in ${kind} ${name} is generic`),
  noFunctionType: (type: string) => `cannot infer functional interface descriptor for ${type}`,
  lambdaParameters: 'incompatible parameter types in lambda expression',
  lambdaBodyIsNoStatement: detailed(
    'lambda body is not compatible with a void functional interface',
    '(consider using a block lambda body, or use a statement expression instead)',
  ),
  inLambdaResult: (reason: string) => detailed('bad return type in lambda expression', reason),
  referenceParameters: 'incompatible parameter types in method reference',
  inReferenceResult: (reason: string) => detailed('bad return type in method reference', reason),
  invalidReference: (kind: string, reason: string) => detailed(`invalid ${kind} reference`, reason),
  instanceMethodInUnboundLookup: (method: string) => `unexpected instance method ${method} found in unbound lookup`,
  staticMethodInLookup: (method: string, lookup: string) =>
    `unexpected static method ${method} found in ${lookup} lookup`,

  // var
  varWithoutInitializer: "cannot use 'var' on variable without initializer",
  varOfItself: "cannot use 'var' on self-referencing variable",
  varOf: (initializer: string) => `variable initializer is '${initializer}'`,
  varOfLambda: 'lambda expression needs an explicit target-type',
  varOfMethodReference: 'method reference needs an explicit target-type',
  varOfArrayInitializer: 'array initializer needs an explicit target-type',

  // Inheritance
  overridingIsStatic: 'overriding method is static',
  overriddenIs: (modifiers: string) => `overridden method is ${modifiers}`,
  weakerAccess: (access: string) => `attempting to assign weaker access privileges; was ${access}`,
  incompatibleReturn: (own: string, inherited: string) => `return type ${own} is not compatible with ${inherited}`,
  doesNotThrow: (exception: string) => `overridden method does not throw ${exception}`,
  unrelatedDefaults: (heir: string, method: string, first: string, second: string) =>
    `${heir} inherits unrelated defaults for ${method} from types ${first} and ${second}`,
  abstractAndDefault: (heir: string, method: string, first: string, second: string) =>
    `${heir} inherits abstract and default for ${method} from types ${first} and ${second}`,
  unrelatedReturnTypes: (method: string) => `both define ${method}, but with unrelated return types`,
  doesNotExtendSealed: (name: string) => `subclass ${name} must extend sealed class`,

  // Records
  accessorNotPublic: 'accessor method must be public',
  accessorType: (method: string, component: string) =>
    `return type of accessor method ${method} must match the type of record component ${component}`,
  accessorThrows: 'throws clause not allowed for accessor method',
  accessorIsStatic: 'accessor method must not be static',
  canonicalAccess: (access: string) => `attempting to assign stronger access privileges; was ${access}`,
  canonicalThrows: (form: string) => `throws clause not allowed for ${form} constructor`,
  canonicalNames: 'invalid parameter names in canonical constructor',
  canonicalDelegates: 'canonical constructor must not contain explicit constructor invocation',
  compactReturns: 'compact constructor must not have return statements',
};
