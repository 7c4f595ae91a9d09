// A class of the app. Its header and its members are read on first use, since classes refer to each other.
import type { Place } from '../../../diagnostics/diagnostic';
import type { SourceFile } from '../../../diagnostics/source-file';
import type * as ast from '../../parse/ast';
import type { TypeKind } from '../../runtime/core/library';
import { objectType } from '../library-symbols';
import { namePlace, type Scope } from '../names/scope';
import { typeVariablesFor } from '../names/written-types';
import { isParameterized } from '../relations/supertypes';
import { isInterface, type Access, type ClassSymbol, type FieldSymbol, type MethodSymbol } from '../symbols';
import type { ClassNode } from '../typed-tree';
import { classType, type ClassType, type TypeVariable, type UnknownType } from '../types';
import { readHeader } from './headers';
import { accessOf } from './modifiers';
import { readMembers, type SourceMembers } from './source-members';

export interface Header {
  superclass: ClassType | undefined;
  readonly interfaces: ClassType[];
  readonly unknownSupertypes: UnknownType[];
  unknownSuperclass?: UnknownType;
}

export class SourceClass implements ClassSymbol {
  readonly kind: TypeKind;
  readonly name: string;
  readonly packageName: string;
  readonly file: SourceFile;
  readonly place: Place;
  readonly enclosingClass: SourceClass | undefined;
  readonly access: Access;
  readonly isStatic: boolean;
  readonly isFinal: boolean;
  readonly isAbstract: boolean;
  readonly hasOuterInstance: boolean;
  readonly typeParameters: readonly TypeVariable[];
  readonly type: ClassType;
  readonly memberClasses = new Map<string, SourceClass>();
  /** Present for a sealed class, and filled as its header and those of its subclasses are read. */
  readonly permittedSubclasses: ClassSymbol[] | undefined;
  /** The scope of its members. */
  readonly bodyScope: Scope;
  /** Checks of its header and signatures that had to wait until other classes were complete. */
  readonly lateChecks: (() => void)[] = [];
  /** Set once its body has been checked. */
  checked: ClassNode | undefined;

  /** Whether its header has been read to the end. */
  hasHeader = false;

  private ownHeader: Header | undefined;
  private ownMembers: SourceMembers | undefined;

  constructor(
    /** For an anonymous class, a declaration with no name. */
    readonly node: ast.ClassDeclaration,
    readonly nesting: ClassSymbol['nesting'],
    readonly binaryName: string,
    /** The scope in which it is declared. */
    readonly scope: Scope,
  ) {
    const { keywords } = node.modifiers;
    const outer = scope.enclosingClass;
    const isInInterface = nesting === 'member' && isInterface(outer!);
    this.kind = node.form;
    this.name = node.name.text;
    this.packageName = scope.fileScope.packageName;
    this.file = scope.fileScope.file;
    this.place = namePlace(node);
    this.enclosingClass = outer;
    this.access = accessOf(keywords, isInInterface ? 'public' : 'package');
    this.isStatic = outer !== undefined && (keywords.includes('static') || node.form !== 'class' || isInInterface);
    this.isFinal = isFinalClass(node);
    this.isAbstract = keywords.includes('abstract') || isInterface(this);
    this.hasOuterInstance = outer !== undefined && !this.isStatic && hasInstance(scope);
    this.typeParameters = typeVariablesFor(node.typeParameters);
    const hasOuterType = nesting === 'member' && this.hasOuterInstance && isParameterized(outer!.type);
    this.type = classType(this, this.typeParameters, hasOuterType ? outer!.type : undefined);
    this.permittedSubclasses = keywords.includes('sealed') ? [] : undefined;
    this.bodyScope = scope.with({ kind: 'class', symbol: this });
  }

  /** While it is being read, it holds the supertypes found so far. */
  get header(): Header {
    if (!this.ownHeader) {
      const superclass = isInterface(this) ? undefined : objectType();
      const header: Header = { superclass, interfaces: [], unknownSupertypes: [] };
      this.ownHeader = header;
      this.scope.program.whileDeclaring(this, () => readHeader(this, header));
      this.hasHeader = true;
    }
    return this.ownHeader;
  }

  get members(): SourceMembers {
    if (!this.ownMembers) {
      const members: SourceMembers = { fields: [], methods: [], constructors: [], declared: new Map() };
      this.ownMembers = members;
      this.scope.program.whileDeclaring(this, () => readMembers(this, members));
    }
    return this.ownMembers;
  }

  get superclass(): ClassType | undefined {
    return this.header.superclass;
  }

  get interfaces(): readonly ClassType[] {
    return this.header.interfaces;
  }

  get unknownSupertypes(): readonly UnknownType[] {
    return this.header.unknownSupertypes;
  }

  get hasUnknownSupertype(): boolean {
    return this.unknownSupertypes.length > 0;
  }

  get unsimulatedSuperclass(): string | undefined {
    return this.header.unknownSuperclass?.unsimulated;
  }

  get fields(): readonly FieldSymbol[] {
    return this.members.fields;
  }

  get methods(): readonly MethodSymbol[] {
    return this.members.methods;
  }

  get constructors(): readonly MethodSymbol[] {
    return this.members.constructors;
  }

  get recordComponents(): readonly FieldSymbol[] | undefined {
    return this.kind === 'record' ? this.fields.slice(0, this.node.recordComponents.length) : undefined;
  }
}

function isFinalClass({ form, modifiers, body }: ast.ClassDeclaration): boolean {
  if (form === 'enum') return body.enumConstants.every((constant) => !constant.body);
  return form === 'record' || modifiers.keywords.includes('final');
}

function hasInstance(scope: Scope): boolean {
  return !scope.member?.isStatic && !scope.localFrames().some((frame) => frame.kind === 'before-super');
}
