import { error } from '../message';

const characterMessages = {
  'illegal-character': error((character: string) => `illegal character: '${character}'`),
  'illegal-unicode-escape': error('illegal unicode escape'),
  'illegal-escape': error('illegal escape character'),
  'illegal-dot': error("illegal '.'"),
  'unclosed-comment': error('unclosed comment'),
  'unclosed-string': error('unclosed string literal'),
  'unclosed-character': error('unclosed character literal'),
  'unclosed-text-block': error('unclosed text block'),
  'empty-character': error('empty character literal'),
  'line-end-in-character': error('illegal line end in character literal'),
  'text-block-opening': error('illegal text block open delimiter sequence, missing line terminator'),
};

const numberMessages = {
  'illegal-underscore': error('illegal underscore'),
  'no-digits': error((base: string) => `${base} numbers must contain at least one ${base} digit`),
  'malformed-floating-point': error('malformed floating-point literal'),
  'integer-too-large': error('integer number too large'),
  'floating-point-too-large': error('floating-point number too large'),
  'floating-point-too-small': error('floating-point number too small'),
};

const grammarMessages = {
  expected: error((what: string) => `${what} expected`),
  'premature-end': error('reached end of file while parsing'),
  'illegal-start': error((what: 'expression' | 'statement' | 'type') => `illegal start of ${what}`),
  'not-a-statement': error('not a statement'),
  'clause-without-statement': error((clause: string, statement: string) => `'${clause}' without '${statement}'`),
  'bare-try': error("'try' without 'catch', 'finally' or resource declarations"),
  'orphaned-label': error((keyword: string) => `orphaned ${keyword}`),
  'variable-as-body': error('variable declaration not allowed here'),
  'class-as-body': error('class, interface or enum declaration not allowed here'),
  'bad-for-initializer': error('bad initializer for for-loop'),
  'bad-arrow-body': error('unexpected statement in case, expected is an expression, a block or a throw statement'),
  'bad-resource': error(
    'the try-with-resources resource must either be a variable declaration or an expression denoting ' +
      'a reference to a final or effectively final variable',
  ),
  'array-length-missing': error('array dimension missing'),
  'array-length-and-initializer': error('array creation with both dimension expression and initialization is illegal'),
  'array-with-diamond': error("cannot create array with '<>'"),
  'mixed-lambda-parameters': error(
    (first: string, second: string) =>
      `invalid lambda parameter declaration\n(cannot mix ${first} and ${second} parameters)`,
  ),
  'preview-switch-pattern': error(
    'patterns in switch statements are a preview feature and are disabled by default.\n' +
      '(use --enable-preview to enable patterns in switch statements)',
  ),
  'preview-null-case': error(
    'null in switch cases is a preview feature and is disabled by default.\n' +
      '(use --enable-preview to enable null in switch cases)',
  ),
  // javac has no words for this: it overflows its own stack, somewhat later.
  'constant-too-long': error('constant string too long'),
  'too-complex': error(
    'this class is too complex for ListLab to compile\nSimplify its types, or split its longest method.',
  ),
  'source-too-large': error((megabytes: number) => `this file is too large. ListLab takes ${megabytes} MB.`),
  'too-much-java': error((megabytes: number) => `the project has too much Java. ListLab takes ${megabytes} MB.`),
  'nested-too-deeply': error('code is nested too deeply\nMove some of it into variables or methods.'),
};

const declarationMessages = {
  'repeated-modifier': error('repeated modifier'),
  'modifier-on-parameter': error((modifier: string) => `modifier ${modifier} not allowed here`),
  'return-type-required': error('invalid method declaration; return type required'),
  'initializer-in-interface': error('initializers not allowed in interfaces'),
  'initializer-in-record': error('instance initializers not allowed in records'),
  'field-in-record': error('field declaration must be static\n(consider replacing field with record component)'),
  'compact-constructor-throws': error(
    (name: string) =>
      `invalid compact constructor in record ${name}\n(throws clause not allowed for compact constructor)`,
  ),
  'record-component-modifier': error('record components cannot have modifiers'),
  'record-component-brackets': error('legacy array notation not allowed on record components'),
  'enum-constant-misplaced': error('enum constant not expected here'),
  'enum-constant-missing': error('enum constant expected here'),
  'varargs-not-last': error('varargs parameter must be the last parameter'),
  'varargs-with-brackets': error('legacy array notation not allowed on variable-arity parameter'),
  'wrong-receiver': error('wrong receiver parameter name'),
  'permits-without-sealed': error('invalid permits clause\n(class is not sealed)'),
  'sealed-local': error('sealed or non-sealed local classes are not allowed'),
};

const nameMessages = {
  'keyword-as-name': error(
    (keyword: string, release: string) =>
      `as of release ${release}, '${keyword}' is a keyword, and may not be used as an identifier`,
  ),
  'this-as-name': error(
    "as of release 8, 'this' is allowed as the parameter name for the receiver type only\n" +
      'this has to be the first parameter, and it cannot be a lambda parameter',
  ),
  'underscore-in-lambda': error(
    "'_' used as an identifier\n(use of '_' as an identifier is forbidden for lambda parameters)",
  ),
  'restricted-type': error((word: string) => `'${word}' is not allowed here`),
  'restricted-class-name': error((word: string) => `'${word}' not allowed here`),
  'var-array': error("'var' is not allowed as an element type of an array"),
  'var-compound': error("'var' is not allowed in a compound declaration"),
  'unqualified-yield': error(
    "invalid use of a restricted identifier 'yield'\n" +
      '(to invoke a method called yield, qualify the yield with a receiver or type name)',
  ),
};

/** javac's words for text that is not Java. */
export const javaSyntaxMessages = {
  ...characterMessages,
  ...numberMessages,
  ...grammarMessages,
  ...declarationMessages,
  ...nameMessages,
};
