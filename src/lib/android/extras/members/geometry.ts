import { addsTo, java, javaClass } from '../../../java/runtime/core/declare';
import type { Reference } from '../../../java/runtime/core/values';
import { JavaObject } from '../../../java/runtime/lang/object';
import { JavaDisplay } from '../../app/window/window-manager';
import { Rect } from '../../graphics/rect';
import { display } from '../../system/display';
import { View } from '../../view/view';

const HASH_FACTOR = 31;

@javaClass('public class android.graphics.Point implements Parcelable', { constructors: 'default' })
export class Point extends JavaObject {
  @java('public int x') x = 0;
  @java('public int y') y = 0;

  @java('public Point(int x, int y)')
  init(x: number, y: number): void {
    this.set(x, y);
  }

  @java('public void set(int x, int y)')
  set(x: number, y: number): void {
    this.x = x;
    this.y = y;
  }

  override equals(other: Reference): boolean {
    return other instanceof Point && other.x === this.x && other.y === this.y;
  }

  override hashCode(): number {
    return (Math.imul(HASH_FACTOR, this.x) + this.y) | 0;
  }

  override toString(): string {
    return `Point(${this.x}, ${this.y})`;
  }
}

@addsTo(JavaDisplay)
export class DisplayMembers extends JavaObject {
  @java('public void getSize(Point into)')
  @java('public void getRealSize(Point into)')
  getSize(into: Point): void {
    into.set(display().width, display().height);
  }
}

@addsTo(View)
export class ViewGeometry extends View {
  @java('public void getHitRect(Rect into)')
  getHitRect(into: Rect): void {
    const [left, top] = [Math.trunc(this.getX()), Math.trunc(this.getY())];
    into.set(left, top, left + this.getWidth(), top + this.getHeight());
  }

  @java('public final boolean getGlobalVisibleRect(Rect into)')
  getGlobalVisibleRect(into: Rect): boolean {
    const boxes = [this, ...ancestorsOf(this)].map(boxInWindow);
    const [left, top] = [Math.max(...boxes.map((box) => box.left)), Math.max(...boxes.map((box) => box.top))];
    into.set(left, top, Math.min(...boxes.map((box) => box.right)), Math.min(...boxes.map((box) => box.bottom)));
    return !into.isEmpty();
  }

  @java('public void getWindowVisibleDisplayFrame(Rect into)')
  getWindowVisibleDisplayFrame(into: Rect): void {
    into.set(0, 0, display().width, display().height);
  }
}

function ancestorsOf({ parent }: View): View[] {
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}

function boxInWindow(view: View): Rect {
  const corner = new Int32Array(2);
  view.getLocationInWindow(corner);
  const [left, top] = corner;
  return Rect.of(left, top, left + view.getWidth(), top + view.getHeight());
}
