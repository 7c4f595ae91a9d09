import { javaClass } from '../../java/runtime/core/declare';
import { JavaObject } from '../../java/runtime/lang/object';

@javaClass('public interface android.widget.Checkable', {
  abstract: {
    isChecked: 'boolean isChecked()',
    setChecked: 'void setChecked(boolean checked)',
    toggle: 'void toggle()',
  },
})
export abstract class Checkable extends JavaObject {
  abstract isChecked(): boolean;
  abstract setChecked(checked: boolean): void;
  abstract toggle(): void;
}
