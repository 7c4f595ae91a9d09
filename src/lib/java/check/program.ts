// What one run of the checker knows of the whole app.
import { catalogue, type MessageCode, type MessageValues } from '../../diagnostics/catalogue';
import type { Diagnostics, Place } from '../../diagnostics/diagnostic';
import type { SourceFile } from '../../diagnostics/source-file';
import { isLibraryName } from '../../diagnostics/unsupported';
import type { Platform } from '../platform';
import type { SourceClass } from './declarations/source-class';
import { isLibraryPackage, libraryClass } from './library-symbols';
import type { Mention } from './mentions';
import { successorOf } from './names/support-library';
import type { ClassSymbol } from './symbols';
import { spell } from './type-text';

const PLATFORM_ROOTS = ['java', 'javax', 'android', 'androidx', 'org', 'com'];

export class Program {
  /** Whether an answer depended on the real platform's names, which were not at hand. */
  needsPlatform = false;
  /** The app's classes, by binary name. */
  readonly classes = new Map<string, SourceClass>();
  readonly packages = new Set<string>();
  /** The top-level classes, in the order in which they were first needed. javac checks their bodies in that order. */
  readonly checkingOrder: SourceClass[] = [];
  /** The class whose header or signatures are being read, at which time other classes may be incomplete. */
  declaring: SourceClass | undefined;
  /** The top-level class whose bodies are being checked. */
  checking: SourceClass | undefined;

  private isQuiet = false;
  private readonly reported = new Set<string>();

  constructor(
    private readonly diagnostics: Diagnostics,
    private readonly loadedPlatform: Platform | undefined,
    readonly mentions: Mention[] | undefined,
  ) {}

  /** To be asked only once the app and the library have no answer, since the index is costly to load. */
  consultPlatform(): Platform | undefined {
    this.needsPlatform = !this.loadedPlatform;
    return this.loadedPlatform;
  }

  topLevelClass(packageName: string, name: string): ClassSymbol | undefined {
    const binaryName = packageName ? `${packageName}.${name}` : name;
    const symbol = this.classes.get(binaryName) ?? libraryClass(binaryName) ?? successorOf(packageName, name);
    return symbol?.nesting === 'top-level' ? symbol : undefined;
  }

  hasPackage(name: string): boolean {
    const isAboveOwn = [...this.packages].some((own) => `${own}.`.startsWith(`${name}.`));
    if (isAboveOwn || name === 'java' || isLibraryPackage(name)) return true;
    const platform = this.consultPlatform();
    return platform !== undefined && (platform.hasPackage(name) || platform.isThirdParty(name));
  }

  /** Whether a package or a class that nothing defines can be taken to be some library's. */
  isThirdParty(name: string): boolean {
    const platform = this.consultPlatform();
    if (!platform) return false;
    if (name.startsWith('android')) return platform.isThirdParty(name);
    // Code that was copied from another app still imports that app's classes.
    const simpleName = name.slice(name.lastIndexOf('.') + 1);
    const isOwnClass =
      /^(R|\w+Binding)$/.test(simpleName) || [...this.classes.values()].some((own) => own.name === simpleName);
    return isLibraryName(name, this.packages) && (!isOwnClass || platform.isThirdParty(name));
  }

  /** Whether a known package's name begins with this word. */
  isPackageRoot(word: string): boolean {
    return PLATFORM_ROOTS.includes(word) || [...this.packages].some((name) => name.split('.')[0] === word);
  }

  /** Like javac, it says one thing about one spot. Of something not simulated it speaks once in a file. */
  report<Code extends MessageCode>(file: SourceFile, place: Place, code: Code, ...values: MessageValues<Code>): void {
    const subject = code === 'not-simulated' ? values[0] : (place.point ?? place.start);
    const key = `${file.path} ${catalogue[code].severity} ${subject}`;
    if (this.isQuiet || this.reported.has(key)) return;
    this.reported.add(key);
    const { start, end, point } = place;
    const spelled = spell(values as string[]) as MessageValues<Code>;
    this.diagnostics.report(file, { start, end, point }, code, ...spelled);
  }

  /** For looking ahead at code that will be checked again in its turn. */
  quietly<Result>(look: () => Result): Result {
    const wasQuiet = this.isQuiet;
    this.isQuiet = true;
    const result = look();
    this.isQuiet = wasQuiet;
    return result;
  }

  whileDeclaring(symbol: SourceClass, declare: () => void): void {
    const outer = this.declaring;
    this.declaring = symbol;
    declare();
    this.declaring = outer;
  }

  /** Runs a check that needs complete classes: now if possible, or else with the body of the class being declared. */
  whenDeclared(check: () => void): void {
    if (this.declaring) this.declaring.lateChecks.push(check);
    else check();
  }
}
