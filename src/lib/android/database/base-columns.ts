import { constant, javaClass } from '../../java/runtime/core/declare';
import { JavaObject } from '../../java/runtime/lang/object';

@javaClass('public interface android.provider.BaseColumns')
export abstract class BaseColumns extends JavaObject {
  @constant static readonly _ID = '_id';
  @constant static readonly _COUNT = '_count';
}
