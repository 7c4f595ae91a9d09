import { javaClass } from '../core/declare';
import { JavaObject } from './object';

@javaClass('public interface java.lang.Cloneable')
export abstract class Cloneable extends JavaObject {}
