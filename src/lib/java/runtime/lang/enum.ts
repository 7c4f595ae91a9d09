import { java, javaClass } from '../core/declare';
import { requireNonNull } from '../core/nulls';
import { typeInfoOf } from '../core/type-info';
import { classOf, type ClassObject } from './class';
import { IllegalArgumentException } from './exceptions';
import { JavaObject } from './object';

@javaClass('public abstract class java.lang.Enum<E extends Enum<E>> implements Comparable<E>, Serializable')
export abstract class Enum extends JavaObject {
  constructor(
    private constantName = '',
    private position = 0,
  ) {
    super();
  }

  @java('protected Enum(String name, int ordinal)')
  initConstant(name: string, ordinal: number): void {
    this.constantName = name;
    this.position = ordinal;
  }

  @java('public final String name()')
  name(): string {
    return this.constantName;
  }

  @java('public final int ordinal()')
  ordinal(): number {
    return this.position;
  }

  @java('public final int compareTo(E other)')
  compareTo(other: Enum | null): number {
    return this.position - requireNonNull(other).position;
  }

  @java('public final Class<E> getDeclaringClass()')
  getDeclaringClass(): ClassObject {
    const { kind, type, superclass } = typeInfoOf(this);
    return classOf(kind === 'enum' ? type : superclass!);
  }

  @java('public static <T extends Enum<T>> T valueOf(Class<T> enumClass, String name)')
  static constantOf(enumClass: ClassObject, name: string | null): Enum {
    const constants = enumClass.getEnumConstants();
    if (!constants) throw new IllegalArgumentException(`${enumClass} is not an enum type.`);
    requireNonNull(name, 'Name is null');
    const found = constants.find((constant) => constant.name() === name);
    if (!found) throw new IllegalArgumentException(`No enum constant ${enumClass.getCanonicalName()}.${name}`);
    return found;
  }

  override toString(): string {
    return this.constantName;
  }
}
