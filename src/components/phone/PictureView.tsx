import type { CSSProperties, VNode } from 'preact';
import { useContext } from 'preact/hooks';
import type { BitmapPicture, Drawing, Layer, Picture, ShapePicture, VectorPicture } from '../../lib/device/frame';
import { PhoneContext } from './context';
import { cssBox, cssColor, cssFill, px } from './css';

interface Props<Kind extends Picture = Picture> {
  picture: Kind;
  /** Without it, the picture fills its parent. */
  style?: CSSProperties;
}

export function PictureView({ picture, style }: Props): VNode {
  switch (picture.kind) {
    case 'color':
      return <div class="picture" style={{ ...style, background: cssColor(picture.color) }} />;
    case 'shape':
      return <div class="picture" style={{ ...style, ...shapeStyle(picture) }} />;
    case 'bitmap':
      return <Bitmap picture={picture} style={style} />;
    case 'vector':
      return <Vector picture={picture} style={style} />;
    case 'busy':
      return <div class={`picture busy-${picture.shape}`} style={{ ...style, color: cssColor(picture.color) }} />;
    case 'layers':
      return (
        <div class="picture" style={style}>
          {picture.layers.map((layer) => (
            <PictureView picture={layer.picture} style={layerStyle(layer)} />
          ))}
        </div>
      );
  }
}

export function Drawings({ drawings = [] }: { drawings?: readonly Drawing[] }): VNode {
  return (
    <>
      {drawings.map((drawing) => (
        <PictureView picture={drawing.picture} style={cssBox(drawing)} />
      ))}
    </>
  );
}

function shapeStyle({ shape, fill, stroke, corners }: ShapePicture): CSSProperties {
  const border = stroke && `${px(stroke.width)} ${stroke.dashed ? 'dashed' : 'solid'} ${cssColor(stroke.color)}`;
  if (shape === 'line') return { borderTop: border, translate: `0 calc(50% - ${px((stroke?.width ?? 0) / 2)})` };
  return {
    background: fill === undefined ? undefined : cssFill(fill),
    border,
    borderRadius: shape === 'oval' ? '50%' : corners?.map(px).join(' '),
  };
}

function layerStyle({ insets, width, height, align }: Layer): CSSProperties {
  const [left, cssWidth] = placeAlongAxis(insets?.left ?? 0, insets?.right ?? 0, width, align?.x ?? 0);
  const [top, cssHeight] = placeAlongAxis(insets?.top ?? 0, insets?.bottom ?? 0, height, align?.y ?? 0);
  return { left, top, width: cssWidth, height: cssHeight };
}

function placeAlongAxis(before: number, after: number, size: number | undefined, align: number): [string, string] {
  if (size === undefined) return [px(before), `calc(100% - ${px(before + after)})`];
  return [`calc(${px(before)} + (100% - ${px(before + after + size)}) * ${align})`, px(size)];
}

function Bitmap({ picture, style }: Props<BitmapPicture>): VNode {
  const address = useContext(PhoneContext).pictures[picture.path];
  const opacity = picture.alpha;
  if (picture.tint === undefined) return <img class="picture" src={address} alt="" style={{ ...style, opacity }} />;
  const mask = `url("${address}") 0 0 / 100% 100%`;
  return <div class="picture" style={{ ...style, opacity, mask, background: cssColor(picture.tint) }} />;
}

function Vector({ picture, style }: Props<VectorPicture>): VNode {
  const viewBox = `0 0 ${picture.viewportWidth} ${picture.viewportHeight}`;
  return (
    <svg class="picture" style={style} viewBox={viewBox} preserveAspectRatio="none" aria-hidden="true">
      {picture.paths.map(({ data, fill, evenOdd, stroke, transform }) => (
        <path
          d={data}
          transform={transform}
          fill={fill === undefined ? 'none' : cssColor(fill)}
          fill-rule={evenOdd ? 'evenodd' : undefined}
          stroke={stroke && cssColor(stroke.color)}
          stroke-width={stroke?.width}
          stroke-linecap={stroke?.cap}
        />
      ))}
    </svg>
  );
}
