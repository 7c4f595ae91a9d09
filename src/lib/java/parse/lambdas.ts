import type { Lambda, Variable } from './ast';
import { parseExpression } from './expressions';
import { NO_MODIFIERS } from './modifiers';
import { parseBlock } from './statements';
import type { TokenStream } from './token-stream';
import { parseParameter, parseParameterList, variableNamed } from './variables';

/** The ways to write a parameter, in javac's words and in the order in which it names them. */
const STYLES = ["'var'", 'implicitly-typed', 'explicitly-typed'] as const;

/** For the form without parentheses. */
export function atLambda(tokens: TokenStream): boolean {
  return tokens.atName() && tokens.at('->', 1) && !tokens.isInCaseLabel;
}

export function parseLambda(tokens: TokenStream): Lambda {
  const { start } = tokens;
  const parameters = tokens.at('(') ? parseLambdaParameters(tokens) : [parseBareParameter(tokens)];
  const point = tokens.start;
  tokens.expect('->');
  const body = tokens.at('{') ? parseBlock(tokens) : parseExpression(tokens);
  return { kind: 'lambda', parameters, body, ...tokens.placeFrom(start, point) };
}

function parseLambdaParameters(tokens: TokenStream): Variable[] {
  const { start } = tokens;
  const atBareName = (): boolean => tokens.atName() && (tokens.at(',', 1) || tokens.at(')', 1));
  const parameters = parseParameterList(tokens, () =>
    atBareName() ? parseBareParameter(tokens) : parseParameter(tokens, 'lambda'),
  );
  const [first, second] = STYLES.filter((style) => parameters.some((parameter) => styleOf(parameter) === style));
  if (second) tokens.fail(tokens.placeFrom(start), 'mixed-lambda-parameters', first, second);
  return parameters;
}

function styleOf(parameter: Variable): (typeof STYLES)[number] {
  if (parameter.type) return 'explicitly-typed';
  return parameter.start === parameter.name.start ? 'implicitly-typed' : "'var'";
}

function parseBareParameter(tokens: TokenStream): Variable {
  if (tokens.at('_')) tokens.fail(tokens.current, 'underscore-in-lambda');
  return variableNamed(tokens, { start: tokens.start, modifiers: NO_MODIFIERS, type: null }, tokens.name());
}
