import { java, javaClass } from '../../java/runtime/core/declare';
import { Paint } from '../graphics/paint';

@javaClass('public class android.text.TextPaint extends Paint', { constructors: 'inherited' })
export class TextPaint extends Paint {
  @java('public int bgColor') bgColor = 0;
  @java('public int linkColor') linkColor = 0;

  /** One for a span to change. */
  copy(): TextPaint {
    return Object.assign(new TextPaint(), this, { onChange: undefined });
  }
}
