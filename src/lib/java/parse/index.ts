import type { Diagnostics } from '../../diagnostics/diagnostic';
import type { SourceFile } from '../../diagnostics/source-file';
import type { CompilationUnit } from './ast';
import { parseCompilationUnit } from './compilation-unit';
import { TokenStream } from './token-stream';

export { parseClassHeader, parseMemberSignature } from './signatures';
export { asTypeName } from './suffixes';

/** Always gives a tree. Only the first syntax error is reported, since later ones are mostly its echoes. */
export function parse(file: SourceFile, diagnostics: Diagnostics): CompilationUnit {
  const tokens = new TokenStream(file.text);
  const unit = parseCompilationUnit(tokens);
  if (tokens.failure) {
    const [code, ...values] = tokens.failure.complaint;
    diagnostics.report(file, tokens.failure.place, code, ...values);
  }
  return unit;
}
