import { constant, javaClass } from '../../java/runtime/core/declare';
import { noEffect } from '../../java/runtime/core/halt';
import { Enum } from '../../java/runtime/lang/enum';
import { JavaObject } from '../../java/runtime/lang/object';

@javaClass('public class android.graphics.PorterDuff')
export class PorterDuff extends JavaObject {}

@javaClass('public enum android.graphics.PorterDuff$Mode')
export class PorterDuffMode extends Enum {
  @constant static readonly SRC_OVER = new PorterDuffMode('SRC_OVER', 3);
  @constant static readonly SRC_IN = new PorterDuffMode('SRC_IN', 5);
  @constant static readonly SRC_ATOP = new PorterDuffMode('SRC_ATOP', 9);
  @constant static readonly MULTIPLY = new PorterDuffMode('MULTIPLY', 14);
}

/** Every tint here replaces the colour under it. This warns of a mode that would blend the two. */
export function checkTintMode(mode: PorterDuffMode | null): void {
  const replaces = mode === null || mode === PorterDuffMode.SRC_IN || mode === PorterDuffMode.SRC_ATOP;
  if (!replaces) noEffect(`PorterDuff.Mode.${mode.toString()}`);
}
