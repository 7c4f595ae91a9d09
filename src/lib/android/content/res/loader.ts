// Makes colour lists and drawables from resolved values, with one theme.
import { FileNotFoundException } from '../../../java/runtime/io/exceptions';
import { Throwable } from '../../../java/runtime/lang/throwable';
import type { Value } from '../../../resources/model/value';
import { Bitmap } from '../../graphics/bitmap';
import { BitmapDrawable } from '../../graphics/drawable/bitmap-drawable';
import { ColorDrawable } from '../../graphics/drawable/color-drawable';
import { ColorStateListDrawable } from '../../graphics/drawable/color-state-list-drawable';
import type { Drawable } from '../../graphics/drawable/drawable';
import { inflateDrawable } from '../../graphics/drawable/inflate-drawable';
import { ColorStateList } from './color-state-list';
import { hexTypeOf, integerOf, plainTextOf } from './conversions';
import { hexId, NotFoundException } from './not-found-exception';
import type { Resolved } from './resolver';
import type { Theme } from './theme';

export class Loader {
  private readonly colorLists = new Map<Value, ColorStateList>();
  /** The files that are being loaded, so that one that names itself is noticed. */
  private readonly loading = new Set<Value>();

  constructor(private readonly theme: Theme) {}

  colors(found: Resolved): ColorStateList {
    if (!this.colorLists.has(found.value)) this.colorLists.set(found.value, this.loadColors(found));
    return this.colorLists.get(found.value)!;
  }

  drawable(found: Resolved): Drawable {
    const { value, name } = found;
    if (value.kind === 'color') return ColorDrawable.of(value.value);
    if (value.kind === 'bitmap') return new BitmapDrawable(new Bitmap(value));
    if (value.kind === 'xml' && value.path.startsWith('res/color'))
      return new ColorStateListDrawable(this.colors(found));
    try {
      return this.loadDrawable(found);
    } catch (caught) {
      if (!(caught instanceof Throwable)) throw caught;
      const fullName = name === undefined ? '(missing name)' : this.theme.resources.table.fullName(name);
      throw new NotFoundException(`Drawable ${fullName} with resource ID ${this.idOf(found)}`, caught);
    }
  }

  private loadColors(found: Resolved): ColorStateList {
    const { value } = found;
    const color = integerOf(value);
    if (color !== undefined) return ColorStateList.valueOf(color);
    if (value.kind !== 'xml') {
      throw new NotFoundException(
        `File ${plainTextOf(value)} from drawable resource ID ${this.idOf(found)}: .xml extension required`,
      );
    }
    const failure = `Can't find ColorStateList from drawable resource ID ${this.idOf(found)}`;
    if (value.root.tag !== 'selector' && value.root.tag !== 'gradient') throw new NotFoundException(failure);
    return this.loadFile(value, failure, () => ColorStateList.inflate(value.root, this.theme));
  }

  private loadDrawable(found: Resolved): Drawable {
    const { value } = found;
    const failure = `File ${plainTextOf(value)} from drawable resource ID ${this.idOf(found)}`;
    if (value.kind === 'xml') return this.loadFile(value, failure, () => inflateDrawable(value.root, this.theme));
    if (value.kind === 'string') throw new NotFoundException(failure, new FileNotFoundException(value.text));
    if (value.kind === 'file') throw new NotFoundException(failure);
    throw new NotFoundException(
      `Resource ID ${this.idOf(found)} type #${hexTypeOf(value)} is not a Drawable (color or path)`,
    );
  }

  private loadFile<Result>(file: Value, failure: string, load: () => Result): Result {
    if (this.loading.has(file)) throw new NotFoundException(failure);
    this.loading.add(file);
    try {
      return load();
    } catch (caught) {
      throw caught instanceof Throwable ? new NotFoundException(failure, caught) : caught;
    } finally {
      this.loading.delete(file);
    }
  }

  private idOf({ name }: Resolved): string {
    return hexId(name === undefined ? 0 : this.theme.resources.idOf(name));
  }
}
