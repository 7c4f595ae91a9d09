// Completion. The syntax around the cursor says what kind of name may stand there, and the checker which ones exist.
import { SourceFile } from '../../diagnostics/source-file';
import { dottedName } from '../check/declarations/library-types';
import type { Mention, Qualifier } from '../check/mentions';
import type { Scope } from '../check/names/scope';
import { asTypeName } from '../parse';
import type * as ast from '../parse/ast';
import { analyze, parseLeniently, type Analysis, type Workspace } from './analysis';
import type { Completion, Completions } from './answers';
import { KEYWORDS } from './keywords';
import {
  enumConstantOptions,
  instanceOptions,
  keywordsAfterType,
  memberClassOptions,
  packageOptions,
  referenceOptions,
  staticOptions,
} from './member-options';
import { keywordOption } from './options';
import { withPlaceholder } from './placeholder';
import { annotationOptions, typeOptions, valueOptions } from './scope-options';
import { pathToName, type SyntaxNode } from './syntax-path';

/** Null where there is nothing to offer, as where a new name is being declared. */
export function complete({ file, others }: Workspace, offset: number): Completions | null {
  const prepared = withPlaceholder(file.text, offset);
  if (!prepared) return null;
  const { text, start } = prepared;
  const edited = parseLeniently(new SourceFile(file.path, text));
  const path = pathToName(edited.unit, start);

  const { mentions } = analyze(edited, others);
  const mention = mentions.get(start);
  const enclosingImport = edited.unit.imports.find((node) => path.includes(node));
  let options: Completion[] = [];
  if (enclosingImport) options = importOptions(enclosingImport, start, mentions);
  else if (mention) options = optionsAt(mention, path);
  else if (path.length === 0 && !isInClass(edited.unit, start)) options = KEYWORDS.file.map(keywordOption);
  return options.length > 0 ? { from: start, options } : null;
}

function isInClass({ classes }: ast.CompilationUnit, offset: number): boolean {
  return classes.some(({ name, end }) => name.text && name.start < offset && offset < end);
}

/** The checker mentions only some of an import's words, so the path so far is read from the text. */
function importOptions({ isStatic, name }: ast.Import, start: number, mentions: Analysis['mentions']): Completion[] {
  const [anyMention] = mentions.values();
  if (!anyMention) return [];
  const scope = anyMention.scope.fileScope.root;
  const before = name.parts.filter((part) => part.start < start);
  if (before.length === 0) return [...packageOptions('', scope), ...(isStatic ? [] : [keywordOption('static')])];
  const owner = mentions.get(before.at(-1)!.start)?.referent;
  if (owner?.kind !== 'type') return packageOptions(before.map(({ text }) => text).join('.'), scope);
  const options = isStatic ? staticOptions(owner.type, scope) : memberClassOptions(owner.type, scope);
  return options.map((option) => ({ ...option, parameters: undefined }));
}

function optionsAt({ qualifier, scope }: Mention, path: readonly SyntaxNode[]): Completion[] {
  const [, node] = path;
  switch (node?.kind) {
    case 'named-type':
      if (!qualifier) return simpleTypeOptions(path, scope);
      if (qualifier.kind === 'package') return packageOptions(qualifier.name, scope);
      return memberClassOptions(qualifier.type, scope);
    case 'identifier':
      // Only an enum's case label has a qualifier that is not written.
      return qualifier?.kind === 'type' ? enumConstantOptions(qualifier.type) : simpleNameOptions(path, scope);
    case 'call':
    case 'member-access':
      return node.target && qualifier ? optionsAfterDot(node.target, qualifier, scope) : simpleNameOptions(path, scope);
    case 'method-reference':
      if (!qualifier || qualifier.kind === 'package') return [];
      return referenceOptions(qualifier.type, qualifier.kind === 'value', scope, node.target.kind === 'super');
    default:
      return [];
  }
}

function optionsAfterDot(target: ast.Expression, qualifier: Qualifier, scope: Scope): Completion[] {
  if (qualifier.kind === 'package') return packageOptions(qualifier.name, scope);
  const { kind, type } = qualifier;
  if (type.kind === 'unknown') {
    // The checker does not take `java.util` for a package until a class follows it.
    const written = asTypeName(target);
    return written ? packageOptions(dottedName(written), scope) : [];
  }
  if (kind === 'value') return instanceOptions(type, scope, target.kind === 'super');
  return [...staticOptions(type, scope), ...keywordsAfterType(type, scope)];
}

function simpleNameOptions(path: readonly SyntaxNode[], scope: Scope): Completion[] {
  const keywords = [
    ...(isFirstWordOf('expression-statement', path) ? KEYWORDS.statement : KEYWORDS.expression),
    ...(scope.member?.isStatic ? [] : KEYWORDS.instance),
  ];
  const outermostPackages = packageOptions('', scope);
  return [...valueOptions(scope), ...keywords.map(keywordOption), ...typeOptions(scope), ...outermostPackages];
}

function simpleTypeOptions(path: readonly SyntaxNode[], scope: Scope): Completion[] {
  const [, , parent] = path;
  if (parent.kind === 'annotation') return annotationOptions(scope);
  let keywords: readonly string[] = KEYWORDS.type;
  if (isFirstWordOf('local-variables', path)) keywords = KEYWORDS.statement;
  else if (parent.kind === 'method' || path[3]?.kind === 'fields') keywords = KEYWORDS.member;
  return [...keywords.map(keywordOption), ...typeOptions(scope), ...packageOptions('', scope)];
}

function isFirstWordOf(wanted: SyntaxNode['kind'], [name, ...ancestors]: readonly SyntaxNode[]): boolean {
  return ancestors.some(({ kind, start }) => kind === wanted && start === name.start);
}
