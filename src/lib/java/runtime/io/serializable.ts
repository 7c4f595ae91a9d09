import { javaClass } from '../core/declare';
import { JavaObject } from '../lang/object';

@javaClass('public interface java.io.Serializable')
export abstract class Serializable extends JavaObject {}
