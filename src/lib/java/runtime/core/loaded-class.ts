import type { JavaObject } from '../lang/object';
import type { AppClass, AppConstructor, AppMethod } from './program';
import { defineType, typeInfo, type TypeDescription } from './type-info';
import type { JavaClass } from './values';

type Callable = (...values: unknown[]) => unknown;

/** What compiled code says of each of its classes. Members are listed by `name(type,type)`. */
export interface ClassDefinition extends Omit<TypeDescription, 'isApp'> {
  readonly type: JavaClass;
  readonly isPublic: boolean;
  readonly isAbstract: boolean;
  /** Runs the static initialisers, unless they have run. */
  readonly initialize?: () => void;
  /** Each with its JavaScript key. */
  readonly constructors: Record<string, [key: string, isPublic: boolean]>;
  /** An instance method's JavaScript key, or a static method itself. */
  readonly publicMethods: Record<string, string | Callable>;
  readonly staticFields: readonly [name: string, read: () => unknown][];
}

export class LoadedClass implements AppClass {
  readonly binaryName: string;
  readonly type: JavaClass;
  readonly isPublic: boolean;
  readonly isAbstract: boolean;

  constructor(
    private readonly definition: ClassDefinition,
    private readonly classes: ReadonlyMap<string, LoadedClass>,
  ) {
    const { type, binaryName, simpleName, kind, superclass, interfaces, enumConstants } = definition;
    defineType(type, { binaryName, simpleName, kind, superclass, interfaces, enumConstants, isApp: true });
    this.binaryName = binaryName;
    this.type = type;
    this.isPublic = definition.isPublic;
    this.isAbstract = definition.isAbstract;
  }

  findConstructor(parameterTypes: readonly string[]): AppConstructor | undefined {
    const found = this.definition.constructors[`(${parameterTypes.join()})`];
    if (!found) return undefined;
    const [key, isPublic] = found;
    const newInstance = (...values: unknown[]): JavaObject => {
      this.definition.initialize?.();
      const instance: JavaObject = Reflect.construct(this.type, []);
      Reflect.apply(Reflect.get(instance, key), instance, values);
      return instance;
    };
    return { isPublic, newInstance };
  }

  findMethod(name: string, parameterTypes: readonly string[]): AppMethod | undefined {
    const signature = `${name}(${parameterTypes.join()})`;
    // Superclasses come before interfaces.
    for (const supertype of typeInfo(this.type).supertypes) {
      const owner = this.classes.get(typeInfo(supertype).binaryName)?.definition;
      const method = owner?.publicMethods[signature];
      if (typeof method === 'string') return instanceMethod(method);
      if (method) return staticMethod(method, owner);
    }
    return undefined;
  }

  staticValues(): unknown[] {
    return this.definition.staticFields.map(([, read]) => read());
  }

  readStaticField(name: string): unknown {
    this.definition.initialize?.();
    return new Map(this.definition.staticFields).get(name)?.();
  }
}

function instanceMethod(key: string): AppMethod {
  return {
    isStatic: false,
    invoke: (receiver, ...values) => Reflect.apply(Reflect.get(receiver as object, key), receiver, values),
  };
}

function staticMethod(method: Callable, owner: ClassDefinition): AppMethod {
  return {
    isStatic: true,
    invoke(_receiver, ...values) {
      owner.initialize?.();
      return method(...values);
    },
  };
}
