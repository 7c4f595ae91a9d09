import { java, javaClass } from '../../java/runtime/core/declare';
import type { Reference } from '../../java/runtime/core/values';
import { JavaObject } from '../../java/runtime/lang/object';

@javaClass('public final class android.graphics.Rect implements Parcelable', { constructors: 'default' })
export class Rect extends JavaObject {
  @java('public int left') left = 0;
  @java('public int top') top = 0;
  @java('public int right') right = 0;
  @java('public int bottom') bottom = 0;

  static of(left: number, top: number, right: number, bottom: number): Rect {
    const rect = new Rect();
    rect.set(left, top, right, bottom);
    return rect;
  }

  @java('public Rect(int left, int top, int right, int bottom)')
  initWithEdges(left: number, top: number, right: number, bottom: number): void {
    this.set(left, top, right, bottom);
  }

  @java('public Rect(Rect other)')
  initAsCopy(other: Rect | null): void {
    if (other) this.setTo(other);
  }

  @java('public void set(int left, int top, int right, int bottom)')
  set(left: number, top: number, right: number, bottom: number): void {
    this.left = left;
    this.top = top;
    this.right = right;
    this.bottom = bottom;
  }

  @java('public void set(Rect other)')
  setTo(other: Rect): void {
    this.set(other.left, other.top, other.right, other.bottom);
  }

  @java('public void setEmpty()')
  setEmpty(): void {
    this.set(0, 0, 0, 0);
  }

  @java('public boolean isEmpty()')
  isEmpty(): boolean {
    return this.width() <= 0 || this.height() <= 0;
  }

  @java('public int width()')
  width(): number {
    return this.right - this.left;
  }

  @java('public int height()')
  height(): number {
    return this.bottom - this.top;
  }

  @java('public int centerX()')
  centerX(): number {
    return (this.left + this.right) >> 1;
  }

  @java('public int centerY()')
  centerY(): number {
    return (this.top + this.bottom) >> 1;
  }

  @java('public void offset(int dx, int dy)')
  offset(dx: number, dy: number): void {
    this.set(this.left + dx, this.top + dy, this.right + dx, this.bottom + dy);
  }

  @java('public void inset(int dx, int dy)')
  inset(dx: number, dy: number): void {
    this.set(this.left + dx, this.top + dy, this.right - dx, this.bottom - dy);
  }

  @java('public boolean contains(int x, int y)')
  contains(x: number, y: number): boolean {
    return x >= this.left && x < this.right && y >= this.top && y < this.bottom;
  }

  override equals(other: Reference): boolean {
    return other instanceof Rect && other.toString() === this.toString();
  }

  override hashCode(): number {
    return [this.top, this.right, this.bottom].reduce((hash, edge) => (Math.imul(hash, 31) + edge) | 0, this.left);
  }

  override toString(): string {
    return `Rect(${this.left}, ${this.top} - ${this.right}, ${this.bottom})`;
  }
}
