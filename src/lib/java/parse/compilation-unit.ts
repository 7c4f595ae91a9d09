import type { ClassDeclaration, CompilationUnit, Import, Name, QualifiedName } from './ast';
import { parseClassDeclaration } from './classes';
import { terminated } from './control-statements';
import { skipAnnotations } from './lookahead';
import { parseAnnotations, parseModifiers } from './modifiers';
import type { TokenStream } from './token-stream';

export function parseCompilationUnit(tokens: TokenStream): CompilationUnit {
  if (tokens.at('package', skipAnnotations(tokens, 0))) parseAnnotations(tokens);
  const packageName = tokens.at('package') ? terminated(tokens, parsePackageName) : null;
  const imports: Import[] = [];
  while (tokens.at('import') || tokens.at(';')) {
    if (!tokens.take(';')) imports.push(parseImport(tokens));
  }
  const classes = tokens.repeat(
    () => false,
    () => parseTopLevelClass(tokens),
  );
  return { packageName, imports, classes, start: 0, end: tokens.current.end, point: 0 };
}

function parsePackageName(tokens: TokenStream): QualifiedName {
  const name = parseQualifiedName(tokens);
  if (tokens.take('.')) tokens.missing('<identifier>');
  return name;
}

function parseTopLevelClass(tokens: TokenStream): ClassDeclaration | null {
  const { start } = tokens;
  return tokens.take(';') ? null : parseClassDeclaration(tokens, start, parseModifiers(tokens));
}

function parseImport(tokens: TokenStream): Import {
  const { start } = tokens.advance();
  const isStatic = tokens.take('static');
  const name = parseQualifiedName(tokens);
  const isOnDemand = tokens.take('.') && tokens.take('*');
  if (name.parts.length === 1 && !isOnDemand) tokens.missing("'.'");
  tokens.expect(';');
  return { isStatic, isOnDemand, name, ...tokens.placeFrom(start) };
}

/** Stops before `.*`. */
export function parseQualifiedName(tokens: TokenStream): QualifiedName {
  const { start } = tokens;
  const parts: Name[] = [tokens.name()];
  let point = start;
  while (tokens.at('.') && !tokens.at('*', 1)) {
    point = tokens.advance().start;
    parts.push(tokens.name());
  }
  return { parts, ...tokens.placeFrom(start, point) };
}
