import { RuntimeException } from '../../../java/runtime/lang/exceptions';
import { throwableClass } from '../../../java/runtime/lang/throwable-class';

@throwableClass('public static class android.content.res.Resources$NotFoundException extends RuntimeException')
export class NotFoundException extends RuntimeException {}

/** As Android's messages write an id. */
export function hexId(id: number): string {
  return `#0x${(id >>> 0).toString(16)}`;
}
