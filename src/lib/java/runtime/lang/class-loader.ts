import { javaClass } from '../core/declare';
import { JavaObject } from './object';

/** Only a token, to be passed to methods such as `Parcel.readParcelable`. */
@javaClass('public abstract class java.lang.ClassLoader')
export class ClassLoader extends JavaObject {
  static readonly ONLY = new ClassLoader();
}
