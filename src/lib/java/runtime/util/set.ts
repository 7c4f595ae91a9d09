import { javaClass } from '../core/declare';
import type { Reference } from '../core/values';
import { JavaObject } from '../lang/object';
import type { Collection } from './collection';

export interface JavaSet<E extends Reference = Reference> extends Collection<E> {}

@javaClass('public interface java.util.Set<E> extends Collection<E>')
export abstract class JavaSet<E extends Reference = Reference> extends JavaObject {
}
