import { error } from '../message';

const reachabilityMessages = {
  'missing-return': error('missing return statement'),
  'unreachable-statement': error('unreachable statement'),
  'initializer-cannot-complete': error('initializer must be able to complete normally'),
  'switch-not-exhaustive': error('the switch expression does not cover all possible input values'),
  'switch-rule-completes': error(
    'switch rule completes without providing a value\n' +
      '(switch rules in switch expressions should either provide a value or throw)',
  ),
  'switch-expression-completes': error(
    'switch expression completes without providing a value\n' +
      '(switch expressions must either provide a value or throw for all possible input values)',
  ),
};

const assignmentMessages = {
  'not-initialized': error((name: string) => `variable ${name} might not have been initialized`),
  'not-initialized-by-default': error((name: string) => `variable ${name} not initialized in the default constructor`),
  'already-assigned': error((name: string) => `variable ${name} might already have been assigned`),
  'assigned-in-loop': error((name: string) => `variable ${name} might be assigned in loop`),
  'may-not-be-assigned': error((role: string, name: string) => `${role} ${name} may not be assigned`),
  'captured-not-final': error(
    (capturer: 'a lambda expression' | 'an inner class') =>
      `local variables referenced from ${capturer} must be final or effectively final`,
  ),
  'resource-not-final': error(
    (name: string) => `variable ${name} used as a try-with-resources resource neither final nor effectively final`,
  ),
};

const exceptionMessages = {
  'unreported-exception': error(
    (type: string) => `unreported exception ${type}; must be caught or declared to be thrown`,
  ),
  'unreported-from-close': error(
    (type: string, resource: string) =>
      `unreported exception ${type}; must be caught or declared to be thrown\n` +
      `exception thrown from implicit call to close() on resource variable '${resource}'`,
  ),
  'unreported-in-default-constructor': error((type: string) => `unreported exception ${type} in default constructor`),
  'already-caught': error((type: string) => `exception ${type} has already been caught`),
  'never-thrown': error((type: string) => `exception ${type} is never thrown in body of corresponding try statement`),
};

/** javac's words for paths through a method that cannot be right. */
export const javaFlowMessages = { ...reachabilityMessages, ...assignmentMessages, ...exceptionMessages };
