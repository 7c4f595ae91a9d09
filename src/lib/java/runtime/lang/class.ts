import { java, javaClass } from '../core/declare';
import { notSimulated } from '../core/halt';
import { libraryClasses } from '../core/library';
import { currentMachine } from '../core/machine';
import { typeInfo, type TypeInfo } from '../core/type-info';
import { arrayType, binaryNameOf, isInstance, isSubtype, readableName } from '../core/types';
import { arrayOf, type JavaClass, type ObjectArray, type Reference, type RuntimeType } from '../core/values';
import { ClassLoader } from './class-loader';
import type { Enum } from './enum';
import { ClassCastException, ClassNotFoundException, InstantiationException } from './exceptions';
import { getClass, JavaObject } from './object';

const referenceClasses = new WeakMap<object, ClassObject>();
const primitiveClasses = new Map<string, ClassObject>();

@javaClass('public final class java.lang.Class<T> implements Serializable')
export class ClassObject extends JavaObject {
  constructor(readonly type: RuntimeType) {
    super();
  }

  /** There is one for each type. */
  static of(type: RuntimeType): ClassObject {
    if (typeof type === 'string') {
      if (!primitiveClasses.has(type)) primitiveClasses.set(type, new ClassObject(type));
      return primitiveClasses.get(type)!;
    }
    const shared = typeof type === 'object' ? arrayType(type.arrayOf) : type;
    if (!referenceClasses.has(shared)) referenceClasses.set(shared, new ClassObject(shared));
    return referenceClasses.get(shared)!;
  }

  @java('public static Class<?> forName(String className) throws ClassNotFoundException')
  static forName(className: string): ClassObject {
    const type = currentMachine().program?.findClass(className)?.type ?? libraryClasses.get(className)?.implementation;
    if (type) return classOf(type);
    if (/^(java|javax|android|androidx)\./.test(className)) notSimulated(`Class.forName("${className}")`);
    throw new ClassNotFoundException(className);
  }

  /** Undefined for arrays and primitives. */
  private get info(): TypeInfo | undefined {
    return typeof this.type === 'function' ? typeInfo(this.type) : undefined;
  }

  @java('public String getName()')
  getName(): string {
    return binaryNameOf(this.type);
  }

  @java('public String getTypeName()')
  getTypeName(): string {
    return readableName(this.type);
  }

  @java('public String getSimpleName()')
  getSimpleName(): string {
    const component = this.getComponentType();
    if (component) return `${component.getSimpleName()}[]`;
    return this.info?.simpleName ?? this.getName();
  }

  @java('public String getCanonicalName()')
  getCanonicalName(): string | null {
    const name = this.getTypeName();
    const isInsideCode = /\$\d|\$\$/.test(name);
    return isInsideCode ? null : name.replaceAll('$', '.');
  }

  @java('public String getPackageName()')
  getPackageName(): string {
    if (!this.info) return this.getComponentType()?.getPackageName() ?? 'java.lang';
    return this.info.binaryName.split('.').slice(0, -1).join('.');
  }

  @java('public Class<? super T> getSuperclass()')
  getSuperclass(): ClassObject | null {
    const superclass = this.isArray() ? JavaObject : this.info?.superclass;
    return superclass && !this.isInterface() ? classOf(superclass) : null;
  }

  @java('public Class<?>[] getInterfaces()')
  getInterfaces(): ObjectArray<ClassObject> {
    return arrayOf(ClassObject, (this.info?.interfaces ?? []).map(classOf));
  }

  @java('public Class<?> getComponentType()')
  getComponentType(): ClassObject | null {
    return typeof this.type === 'object' ? classOf(this.type.arrayOf) : null;
  }

  @java('public ClassLoader getClassLoader()')
  getClassLoader(): ClassLoader {
    return ClassLoader.ONLY;
  }

  @java('public boolean isArray()')
  isArray(): boolean {
    return typeof this.type === 'object';
  }

  @java('public boolean isPrimitive()')
  isPrimitive(): boolean {
    return typeof this.type === 'string';
  }

  @java('public boolean isInterface()')
  isInterface(): boolean {
    return this.info?.kind === 'interface' || this.info?.kind === 'annotation';
  }

  @java('public boolean isEnum()')
  isEnum(): boolean {
    return this.info?.kind === 'enum';
  }

  @java('public boolean isRecord()')
  isRecord(): boolean {
    return this.info?.kind === 'record';
  }

  @java('public boolean isAnonymousClass()')
  isAnonymousClass(): boolean {
    return this.getSimpleName() === '';
  }

  @java('public boolean isLocalClass()')
  isLocalClass(): boolean {
    return /\$\d+[^$\d][^$]*$/.test(this.info?.binaryName ?? '');
  }

  @java('public boolean isMemberClass()')
  isMemberClass(): boolean {
    return this.info !== undefined && this.info.binaryName.endsWith(`$${this.info.simpleName}`);
  }

  @java('public boolean isInstance(Object object)')
  isInstance(object: Reference): boolean {
    return isInstance(object, this.type);
  }

  @java('public boolean isAssignableFrom(Class<?> other)')
  isAssignableFrom(other: ClassObject): boolean {
    return isSubtype(other.type, this.type);
  }

  @java('public T cast(Object object)')
  cast(object: Reference): Reference {
    if (object === null || this.isInstance(object)) return object;
    throw new ClassCastException(`Cannot cast ${getClass(object).getName()} to ${this.getName()}`);
  }

  @java('public T[] getEnumConstants()')
  getEnumConstants(): ObjectArray<Enum> | null {
    if (this.info?.kind !== 'enum') return null;
    const constants = this.info.enumConstants?.() ?? libraryConstants(this.info.type);
    return arrayOf(this.type, [...constants] as Enum[]);
  }

  @java('public T newInstance() throws InstantiationException, IllegalAccessException')
  newInstance(): JavaObject {
    const appClass = currentMachine().program?.findClass(this.getName());
    if (!appClass) notSimulated(`${this.getSimpleName()}.class.newInstance()`);
    const constructor = appClass.isAbstract ? undefined : appClass.findConstructor([]);
    if (!constructor) throw new InstantiationException(this.getName());
    return constructor.newInstance();
  }

  override toString(): string {
    if (this.isPrimitive()) return this.getName();
    return `${this.isInterface() ? 'interface' : 'class'} ${this.getName()}`;
  }
}

/** As a class literal. */
export function classOf(type: RuntimeType | 'void'): ClassObject {
  return ClassObject.of(type as RuntimeType);
}

/** A library enum keeps its constants in static fields, in order. */
export function libraryConstants<Constant>(type: JavaClass<Constant>): Constant[] {
  return Object.values(type).filter((value) => value instanceof type);
}
