// What a custom view prepares in its constructor. Its `onDraw` is never called, so the view stays blank and the app runs.
import { addsTo, constant, java, javaClass } from '../../java/runtime/core/declare';
import { noEffect } from '../../java/runtime/core/halt';
import { Enum } from '../../java/runtime/lang/enum';
import { JavaObject } from '../../java/runtime/lang/object';
import { BitmapDrawable } from '../graphics/drawable/bitmap-drawable';
import { Paint } from '../graphics/paint';

const DRAWING = 'Drawing on a Canvas';

@javaClass('public enum android.graphics.Paint$Style')
export class PaintStyle extends Enum {
  @constant static readonly FILL = new PaintStyle('FILL', 0);
  @constant static readonly STROKE = new PaintStyle('STROKE', 1);
  @constant static readonly FILL_AND_STROKE = new PaintStyle('FILL_AND_STROKE', 2);
}

@javaClass('public enum android.graphics.Paint$Align')
export class PaintAlign extends Enum {
  @constant static readonly LEFT = new PaintAlign('LEFT', 0);
  @constant static readonly CENTER = new PaintAlign('CENTER', 1);
  @constant static readonly RIGHT = new PaintAlign('RIGHT', 2);
}

@javaClass('public enum android.graphics.Paint$Cap')
export class PaintCap extends Enum {
  @constant static readonly BUTT = new PaintCap('BUTT', 0);
  @constant static readonly ROUND = new PaintCap('ROUND', 1);
  @constant static readonly SQUARE = new PaintCap('SQUARE', 2);
}

@javaClass('public enum android.graphics.Paint$Join')
export class PaintJoin extends Enum {
  @constant static readonly MITER = new PaintJoin('MITER', 0);
  @constant static readonly ROUND = new PaintJoin('ROUND', 1);
  @constant static readonly BEVEL = new PaintJoin('BEVEL', 2);
}

@addsTo(Paint)
export class Pen extends JavaObject {
  @constant static readonly DITHER_FLAG = 0x04;

  @java('public void setStyle(Paint.Style style)')
  @java('public void setTextAlign(Paint.Align align)')
  @java('public void setStrokeCap(Paint.Cap cap)')
  @java('public void setStrokeJoin(Paint.Join join)')
  @java('public void setStrokeWidth(float width)')
  @java('public void setDither(boolean dither)')
  @java('public void setFilterBitmap(boolean filter)')
  prepare(): void {
    noEffect(DRAWING);
  }
}

@javaClass('public class android.graphics.Path', { constructors: 'default' })
export class Path extends JavaObject {
  @java('public void reset()')
  @java('public void close()')
  @java('public void moveTo(float x, float y)')
  @java('public void lineTo(float x, float y)')
  trace(): void {
    noEffect(DRAWING);
  }
}

@javaClass('public class android.graphics.RectF implements Parcelable', { constructors: 'default' })
export class RectF extends JavaObject {
  @java('public float left') left = 0;
  @java('public float top') top = 0;
  @java('public float right') right = 0;
  @java('public float bottom') bottom = 0;

  @java('public RectF(float left, float top, float right, float bottom)')
  init(left: number, top: number, right: number, bottom: number): void {
    this.set(left, top, right, bottom);
  }

  @java('public void set(float left, float top, float right, float bottom)')
  set(left: number, top: number, right: number, bottom: number): void {
    Object.assign(this, { left, top, right, bottom });
  }

  @java('public final float width()')
  width(): number {
    return Math.fround(this.right - this.left);
  }

  @java('public final float height()')
  height(): number {
    return Math.fround(this.bottom - this.top);
  }
}

@javaClass('public class android.graphics.Shader')
export class Shader extends JavaObject {}

@javaClass('public enum android.graphics.Shader$TileMode')
export class TileMode extends Enum {
  @constant static readonly CLAMP = new TileMode('CLAMP', 0);
  @constant static readonly REPEAT = new TileMode('REPEAT', 1);
  @constant static readonly MIRROR = new TileMode('MIRROR', 2);
}

@addsTo(BitmapDrawable)
export class TiledPicture extends JavaObject {
  @java('public void setTileModeX(Shader.TileMode mode)')
  @java('public void setTileModeY(Shader.TileMode mode)')
  @java('public void setTileModeXY(Shader.TileMode xMode, Shader.TileMode yMode)')
  tile(): void {
    noEffect('Tiling a picture');
  }
}

@javaClass('public class android.graphics.PixelFormat')
export class PixelFormat extends JavaObject {
  @constant static readonly TRANSLUCENT = -3;
  @constant static readonly TRANSPARENT = -2;
  @constant static readonly OPAQUE = -1;
  @constant static readonly RGBA_8888 = 1;
}
