// The names that a file's package and imports make visible.
import type { SourceFile } from '../../../diagnostics/source-file';
import type * as ast from '../../parse/ast';
import { fieldsNamed, memberClassNamed, methodsNamed } from '../members';
import type { Program } from '../program';
import { directSupertypes, type ClassSymbol, type FieldSymbol, type MethodSymbol } from '../symbols';
import { classKind, qualifiedName, show, showClass } from '../type-text';
import { classType, type Type } from '../types';
import { isClassAccessible } from './access';
import { Scope } from './scope';
import { findMemberType, resolveCanonicalName, type PackageOrType } from './type-lookup';
import { hasUnsimulatedMember, unsimulatedClass } from './unsimulated';

interface Import {
  readonly node: ast.Import;
  readonly name: string;
  /** The package or class that holds what is imported. For a single class, that class. */
  readonly source: PackageOrType;
}

export class FileScope {
  readonly packageName: string;
  readonly root: Scope;

  private imports: Import[] | undefined;
  private readonly usedNames = new Set<string>();

  constructor(
    readonly program: Program,
    readonly file: SourceFile,
    readonly unit: ast.CompilationUnit,
  ) {
    this.packageName = unit.packageName?.parts.map((part) => part.text).join('.') ?? '';
    this.root = new Scope(this);
  }

  resolveImports(): readonly Import[] {
    if (this.imports) return this.imports;
    this.imports = [];
    for (const node of this.unit.imports) {
      const { parts } = node.name;
      const path = node.isStatic && !node.isOnDemand ? parts.slice(0, -1) : parts;
      const source = resolveCanonicalName(path, this.root, node.isOnDemand && !node.isStatic);
      this.imports.push({ node, name: node.isOnDemand ? '*' : parts.at(-1)!.text, source });
      // Importing from a class makes javac read it at once, which decides the order of errors.
      const opensClass = node.isStatic || node.isOnDemand;
      if (opensClass && source.kind === 'type' && source.type.kind === 'class') directSupertypes(source.type.symbol);
    }
    return this.imports;
  }

  /** What can be judged only once all classes have their members. */
  checkImports(): void {
    const imported = new Map<string, ClassSymbol>();
    for (const { node, name, source } of this.resolveImports()) {
      if (source.kind === 'package') {
        const exists = this.program.hasPackage(source.name) || this.program.isThirdParty(source.name);
        if (!exists) this.root.report(node, 'no-such-package', source.name);
      } else if (source.type.kind === 'class' && !node.isOnDemand) {
        if (node.isStatic) this.checkStaticImport(node, name, source.type.symbol);
        else this.checkUnique(node, source.type.symbol, imported);
      }
    }
  }

  reportUnusedUnsimulatedImports(): void {
    for (const { node, name, source } of this.resolveImports()) {
      const unsimulated = source.kind === 'type' && source.type.kind === 'unknown' && source.type.unsimulated;
      if (!unsimulated || node.isStatic || node.isOnDemand || this.usedNames.has(name)) continue;
      this.root.report(node.name, 'unused-unsimulated-import', unsimulated);
    }
  }

  /** More than one makes the name ambiguous. */
  findTypes(name: string): Type[] {
    this.usedNames.add(name);
    for (const { node, source } of this.importsOf(name)) {
      if (source.kind !== 'type') continue;
      const type = node.isStatic ? this.staticMemberClass(source.type, name) : source.type;
      if (type) return [type];
    }
    const sibling = this.program.topLevelClass(this.packageName, name);
    if (sibling) return [classType(sibling)];
    const symbols = this.onDemandSources().map((source) => {
      if (source.kind === 'package') return this.program.topLevelClass(source.name, name);
      return source.type.kind === 'class' ? memberClassNamed(source.type.symbol, name) : undefined;
    });
    const visible = symbols.filter((symbol) => symbol && isClassAccessible(symbol, this.root)) as ClassSymbol[];
    return [...new Set(visible)].map((symbol) => classType(symbol));
  }

  /** A real class that `java.lang` or an import on demand holds, but the library lacks. */
  findUnsimulatedType(name: string): Type | undefined {
    const found = this.onDemandSources().map((source) =>
      source.kind === 'package'
        ? unsimulatedClass(`${source.name}.${name}`, this.program)
        : source.type.kind === 'class' && findMemberType(source.type, name, this.program),
    );
    return found.find((type) => type && type.kind === 'unknown') || undefined;
  }

  findStaticFields(name: string): FieldSymbol[] {
    return this.findStatic(name, (symbol) => fieldsNamed(symbol, name));
  }

  findStaticMethods(name: string): MethodSymbol[] {
    return this.findStatic(name, (symbol) => methodsNamed(symbol, name));
  }

  /** The classes from which a static member of that name may have been imported. */
  staticSources(name: string): Type[] {
    return [...this.importsOf(name), ...this.importsOf('*')].flatMap(({ node, source }) =>
      node.isStatic && source.kind === 'type' ? [source.type] : [],
    );
  }

  private findStatic<Member extends FieldSymbol | MethodSymbol>(
    name: string,
    membersOf: (symbol: ClassSymbol) => Member[],
  ): Member[] {
    for (const imports of [this.importsOf(name), this.importsOf('*')]) {
      const members = imports.flatMap(({ node, source }) =>
        node.isStatic && source.kind === 'type' && source.type.kind === 'class' ? membersOf(source.type.symbol) : [],
      );
      const found = new Set(members.filter((member) => this.canImport(member)));
      if (found.size > 0) return [...found];
    }
    return [];
  }

  private canImport(member: FieldSymbol | MethodSymbol | ClassSymbol): boolean {
    const { packageName } = 'owner' in member ? member.owner : member;
    const isVisible = member.access === 'public' || (member.access !== 'private' && packageName === this.packageName);
    return member.isStatic && isVisible;
  }

  private importsOf(name: string): Import[] {
    return this.resolveImports().filter((candidate) => candidate.name === name);
  }

  private onDemandSources(): PackageOrType[] {
    return [...this.importsOf('*').map(({ source }) => source), { kind: 'package', name: 'java.lang' }];
  }

  private staticMemberClass(owner: Type, name: string): Type | undefined {
    if (owner.kind !== 'class') return /^[A-Z].*[a-z]/.test(name) ? owner : undefined;
    const symbol = memberClassNamed(owner.symbol, name);
    return symbol && classType(symbol);
  }

  private checkStaticImport(node: ast.Import, name: string, owner: ClassSymbol): void {
    const members = [...fieldsNamed(owner, name), ...methodsNamed(owner, name), memberClassNamed(owner, name)];
    if (members.some((member) => member && this.canImport(member))) return;
    if (hasUnsimulatedMember(owner.type, name, this.program)) return;
    this.root.report(node, 'cannot-find-symbol', `static ${name}`, `${classKind(owner)} ${showClass(owner)}`);
  }

  private checkUnique(node: ast.Import, symbol: ClassSymbol, imported: Map<string, ClassSymbol>): void {
    const earlier = imported.get(symbol.name) ?? symbol;
    const declared = this.program.topLevelClass(this.packageName, symbol.name);
    imported.set(symbol.name, earlier);
    if (earlier !== symbol) {
      this.root.report(node, 'import-conflict', show(classType(earlier)));
    } else if (declared?.file === this.file && qualifiedName(declared) !== qualifiedName(symbol)) {
      this.root.report(node, 'import-conflicts-with-class', showClass(declared));
    }
  }
}
