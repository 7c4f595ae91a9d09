// Puts pasted classes into files of their own, and loose members and statements into a class that is there.
import { baseName } from '../../diagnostics/source-file';
import { withImport } from '../imports';
import { appPackage, codeOf, declaredPackage, JAVA_PATH, javaPath } from '../java-files';
import { Refusal } from '../refusal';
import { indented, INDENT, insertBefore, replaceSpan, type Edits } from './edits';
import { classBodyOf, declarationOf, memberKey } from './java-outline';

/** The lines above a class, as the blog had them. */
interface Header {
  readonly packageName?: string;
  readonly imports: readonly string[];
}

const DEFAULT_PACKAGE = 'com.example.app';
/** The methods by which a piece shows what kind of class it is for. */
const HOMES: readonly (readonly [member: RegExp, parent: RegExp])[] = [
  [/^(getView|getCount|getItem|getViewTypeCount|getDropDownView|newView|bindView)\w*\(/, /extends\s+\w*Adapter\b/],
  [/^on(Create|Upgrade)\(SQLiteDatabase/, /extends\s+SQLiteOpenHelper\b/],
  [/^on(CreateView|CreateDialog|ViewCreated)\(/, /extends\s+\w*Fragment\b/],
  [/^on(Create\(Bundle|CreateOptionsMenu|OptionsItemSelected|ActivityResult)/, /extends\s+[\w.]*(Activity|Fragment)\b/],
];

export function placeJava(pieces: readonly string[], edits: Edits, openPath: string | undefined): void {
  let header: Header = { imports: [] };
  const loose: string[] = [];
  let isHeaderUsed = false;
  for (const piece of pieces) {
    const declaration = declarationOf(piece);
    if (declaration.kind === 'package') {
      header = { packageName: declaration.name, imports: [] };
      isHeaderUsed = false;
    } else if (declaration.kind === 'import') {
      header = isHeaderUsed
        ? { imports: [declaration.name] }
        : { ...header, imports: [...header.imports, declaration.name] };
      isHeaderUsed = false;
    } else if (declaration.kind === 'class' && !declaration.isNested) {
      placeClass(declaration.name, piece, header, edits);
      isHeaderUsed = true;
    } else {
      loose.push(piece);
    }
  }
  if (loose.length > 0 || (!isHeaderUsed && header.imports.length > 0)) placeLoose(loose, header, edits, openPath);
}

function placeClass(name: string, text: string, header: Header, edits: Edits): void {
  const existing = edits.texts(JAVA_PATH).find(([path]) => baseName(path) === `${name}.java`);
  const packageName = existing ? (declaredPackage(existing[1]) ?? '') : packageFor(header, edits);
  const code = codeOf(text);
  const imports = keptImports(header, edits).filter((imported) => {
    const simpleName = imported.slice(imported.lastIndexOf('.') + 1);
    return simpleName === '*' || code.split(/[^\w$]+/).includes(simpleName);
  });
  const parts = [
    packageName && `package ${packageName};`,
    imports.map((imported) => `import ${imported};`).join('\n'),
    indented(text, ''),
  ];
  const path = existing?.[0] ?? javaPath(packageName, `${name}.java`);
  edits.write(path, `${parts.filter(Boolean).join('\n\n')}\n`, 'replaced');
}

/** The blog's package is kept only if it lies within the app's, or there is no app yet. */
function packageFor({ packageName }: Header, edits: Edits): string {
  const own = appPackage(edits.files);
  if (own === '' && edits.texts(JAVA_PATH).length === 0) return packageName ?? DEFAULT_PACKAGE;
  return packageName?.startsWith(`${own}.`) ? packageName : own;
}

/** Imports of the blog's own classes are dropped, since those classes are now in the app's package. */
function keptImports({ packageName, imports }: Header, edits: Edits): string[] {
  const own = appPackage(edits.files);
  const blogRoot = packageName?.split('.', 2).join('.');
  const classNames = edits.texts(JAVA_PATH).map(([path]) => baseName(path).replace('.java', ''));
  return imports.filter((imported) => {
    const name = imported.replace(/^static\s+/, '');
    if (/^(android|androidx|java|javax|com\.google)\./.test(name)) return true;
    const simpleName = name.slice(name.lastIndexOf('.') + 1);
    const isBlogs =
      name.startsWith(`${blogRoot}.`) || /^R$|Binding$/.test(simpleName) || classNames.includes(simpleName);
    return !isBlogs || (name.startsWith(`${own}.`) && own !== '' && packageName?.startsWith(own));
  });
}

function placeLoose(pieces: readonly string[], header: Header, edits: Edits, openPath: string | undefined): void {
  const [path, source] = homeOf(pieces, edits, openPath);
  const hasMembers = pieces.some((piece) => declarationOf(piece).kind !== 'statement');
  // Beside a method, what looks like a statement is a field if it declares something.
  const isMember = (piece: string): boolean =>
    declarationOf(piece).kind !== 'statement' ||
    (hasMembers && /^\s*[\w.<>[\], ]+[\s>\]]\w+\s*[=;]/.test(codeOf(piece)));
  const statements = pieces.filter((piece) => !isMember(piece));
  let text = pieces.filter(isMember).reduce((before, piece) => withMember(before, piece, path), source);
  if (statements.length > 0) text = withStatements(text, statements, path);
  edits.write(path, keptImports(header, edits).reduce(withImport, text), 'merged');
}

function homeOf(pieces: readonly string[], edits: Edits, openPath: string | undefined): [string, string] {
  const rank = (path: string): number => [openPath === path, path.endsWith('MainActivity.java'), true].indexOf(true);
  const classes = edits.texts(JAVA_PATH).sort(([first], [second]) => rank(first) - rank(second));
  if (classes.length === 0) throw new Refusal('no-app', 'This is only a part of a class. Add or paste a class first.');
  const keys = pieces.map((piece) =>
    declarationOf(piece).kind === 'statement' ? 'onCreate(Bundle)' : memberKey(piece),
  );
  const parent = HOMES.find(([member]) => keys.some((key) => member.test(key)))?.[1];
  const isMainClass = (source: string): boolean => parent!.test(/\bclass\b[^{]*/.exec(codeOf(source))?.[0] ?? '');
  return (parent && classes.find(([, source]) => isMainClass(source))) ?? classes[0];
}

function withMember(source: string, piece: string, path: string): string {
  const body = classBodyOf(source);
  if (!body) throw unbalanced(path);
  const key = memberKey(piece);
  const namesake = body.members.find(({ start, end }) => memberKey(source.slice(start, end)) === key);
  if (namesake) return replaceSpan(source, namesake, indented(piece, INDENT).trimStart());
  return insertBefore(source, body.end, piece, '\n');
}

/** They go at the end of `onCreate`, or of `main`. */
function withStatements(source: string, statements: readonly string[], path: string): string {
  const body = classBodyOf(source);
  if (!body) throw unbalanced(path);
  const start = body.members.find((span) => /^(onCreate|main)\(/.test(memberKey(source.slice(span.start, span.end))));
  if (!start)
    throw new Refusal('no-app', `These statements belong in a method, and ${baseName(path)} has no onCreate.`);
  const piece = statements.map((statement) => indented(statement, '')).join('\n');
  return insertBefore(source, source.lastIndexOf('}', start.end - 1), piece, '\n');
}

function unbalanced(path: string): Refusal {
  return new Refusal('damaged', `The braces in ${baseName(path)} do not match, so there is no place for this yet.`);
}
