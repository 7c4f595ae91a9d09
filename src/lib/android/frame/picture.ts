// What a drawable looks like in one state, as plain data. Sizes are in px, and a px is a dp.

/** As Android packs it: 0xAARRGGBB, signed or not. */
export type Argb = number;

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

export interface Insets {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** A picture fills the box that it is given. */
export type Picture = ColorPicture | ShapePicture | BitmapPicture | VectorPicture | LayersPicture | BusyPicture;

export interface ColorPicture {
  readonly kind: 'color';
  readonly color: Argb;
}

export interface Gradient {
  readonly type: 'linear' | 'radial' | 'sweep';
  /** In degrees, anticlockwise from left-to-right. */
  readonly angle: number;
  readonly colors: readonly Argb[];
  readonly radius?: number;
}

export interface ShapePicture {
  readonly kind: 'shape';
  readonly shape: 'rectangle' | 'oval' | 'line';
  readonly fill?: Argb | Gradient;
  readonly stroke?: { readonly color: Argb; readonly width: number; readonly dashed: boolean };
  /** Clockwise from the top left. */
  readonly corners?: readonly [number, number, number, number];
}

export interface BitmapPicture {
  readonly kind: 'bitmap';
  /** The project's file that holds it. The page has the bytes. */
  readonly path: string;
  readonly tint?: Argb;
  readonly alpha?: number;
}

export interface VectorPath {
  /** SVG path data. */
  readonly data: string;
  readonly fill?: Argb;
  readonly evenOdd?: boolean;
  readonly stroke?: { readonly color: Argb; readonly width: number; readonly cap?: 'butt' | 'round' | 'square' };
  /** An SVG transform, from the groups around the path. */
  readonly transform?: string;
}

export interface VectorPicture {
  readonly kind: 'vector';
  readonly viewportWidth: number;
  readonly viewportHeight: number;
  /** Any tint is already in their colours. */
  readonly paths: readonly VectorPath[];
}

export interface Layer {
  readonly picture: Picture;
  readonly insets?: Insets;
  /** With a size, the layer keeps it and sits at `align` between its insets: 0 is the start, 1 the end. */
  readonly width?: number;
  readonly height?: number;
  readonly align?: { readonly x: number; readonly y: number };
}

export interface LayersPicture {
  readonly kind: 'layers';
  readonly layers: readonly Layer[];
}

/** An indeterminate progress indicator, which the page keeps moving. */
export interface BusyPicture {
  readonly kind: 'busy';
  readonly shape: 'ring' | 'bar';
  readonly color: Argb;
}
