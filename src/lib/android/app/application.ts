import { java, javaClass } from '../../java/runtime/core/declare';
import { ContextWrapper } from '../content/context-wrapper';

@javaClass('public class android.app.Application extends ContextWrapper', { constructors: 'default' })
export class Application extends ContextWrapper {
  @java('public void onCreate()')
  onCreate(): void {}

  /** A phone never calls this. */
  @java('public void onTerminate()')
  onTerminate(): void {}
}
