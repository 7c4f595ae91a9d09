import { javaClass } from '../../../java/runtime/core/declare';
import { noEffect } from '../../../java/runtime/core/halt';
import type { CompiledElement } from '../../../resources/model/value';
import type { ColorStateList } from '../../content/res/color-state-list';
import type { StyledAttributes } from '../../content/res/styled-attributes';
import type { Theme } from '../../content/res/theme';
import type { Argb, Picture, VectorPath } from '../../frame/picture';
import { faded, OPAQUE, tinted } from '../argb';
import { Drawable, type Look } from './drawable';

const LINE_CAPS = ['butt', 'round', 'square'] as const;
const EVEN_ODD = 1;

interface PlacedPath {
  readonly attributes: StyledAttributes;
  readonly transform: string | undefined;
}

@javaClass('public class android.graphics.drawable.VectorDrawable extends Drawable')
export class VectorDrawable extends Drawable {
  private readonly attributes: StyledAttributes;
  private readonly paths: readonly PlacedPath[];

  constructor(element: CompiledElement, theme: Theme) {
    super();
    this.attributes = theme.read(element);
    this.paths = pathsWithin(element, theme, []);
    this.setAlpha(Math.round(this.attributes.float('alpha', 1) * OPAQUE));
  }

  override getIntrinsicWidth(): number {
    return this.attributes.dimension('width', 0);
  }

  override getIntrinsicHeight(): number {
    return this.attributes.dimension('height', 0);
  }

  override isStateful(): boolean {
    const varies = (colors: ColorStateList | null): boolean => colors?.isStateful() ?? false;
    return (
      super.isStateful() ||
      this.paths.some(
        ({ attributes }) => varies(attributes.colors('fillColor')) || varies(attributes.colors('strokeColor')),
      )
    );
  }

  protected draw(look: Look): Picture {
    return {
      kind: 'vector',
      viewportWidth: this.attributes.float('viewportWidth', 0),
      viewportHeight: this.attributes.float('viewportHeight', 0),
      paths: this.paths.map((path) => drawPath(path, look)),
    };
  }
}

function pathsWithin(group: CompiledElement, theme: Theme, transforms: readonly string[]): PlacedPath[] {
  return group.children.flatMap((child) => {
    if (child.tag === 'clip-path') noEffect('A <clip-path> in a vector');
    if (child.tag === 'group') return pathsWithin(child, theme, [...transforms, transformOf(theme.read(child))]);
    return child.tag === 'path'
      ? [{ attributes: theme.read(child), transform: transforms.join(' ') || undefined }]
      : [];
  });
}

/** A group is scaled and turned about its pivot, and then moved. */
function transformOf(group: StyledAttributes): string {
  const pivotX = group.float('pivotX', 0);
  const pivotY = group.float('pivotY', 0);
  return [
    `translate(${group.float('translateX', 0) + pivotX} ${group.float('translateY', 0) + pivotY})`,
    `rotate(${group.float('rotation', 0)})`,
    `scale(${group.float('scaleX', 1)} ${group.float('scaleY', 1)})`,
    `translate(${-pivotX} ${-pivotY})`,
  ].join(' ');
}

function drawPath({ attributes, transform }: PlacedPath, { state, tint, opacity }: Look): VectorPath {
  function paint(colorName: string, alphaName: string): Argb | undefined {
    const color = attributes.colors(colorName)?.colorFor(state);
    return color === undefined ? undefined : faded(tinted(color, tint), opacity * attributes.float(alphaName, 1));
  }

  const color = paint('strokeColor', 'strokeAlpha');
  const width = attributes.float('strokeWidth', 0);
  const cap = LINE_CAPS[attributes.integer('strokeLineCap', 0)];
  return {
    data: attributes.string('pathData') ?? '',
    fill: paint('fillColor', 'fillAlpha'),
    evenOdd: attributes.integer('fillType', 0) === EVEN_ODD,
    stroke: color === undefined ? undefined : { color, width, cap },
    transform,
  };
}
