import { java, javaClass } from '../core/declare';
import { classOf } from './class';
import { JavaObject } from './object';

@javaClass('public final class java.lang.Void')
export class Void extends JavaObject {
  @java('public static final Class<Void> TYPE') static readonly TYPE = classOf('void');
}
