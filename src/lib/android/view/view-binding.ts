import { javaClass } from '../../java/runtime/core/declare';
import { JavaObject } from '../../java/runtime/lang/object';
import type { View } from './view';

@javaClass('public interface androidx.viewbinding.ViewBinding', { abstract: { getRoot: 'View getRoot()' } })
export abstract class ViewBinding extends JavaObject {
  abstract getRoot(): View;
}
