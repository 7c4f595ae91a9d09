import { constant, java, javaClass } from '../../../java/runtime/core/declare';
import { perRun } from '../../../java/runtime/core/machine';
import { notSimulated } from '../../../java/runtime/core/halt';
import { requireNonNull } from '../../../java/runtime/core/nulls';
import { libraryClass } from '../../../java/runtime/core/types';
import { arrayOf, type Reference } from '../../../java/runtime/core/values';
import { FileNotFoundException } from '../../../java/runtime/io/exceptions';
import type { InputStream } from '../../../java/runtime/io/input-streams';
import { CharSequence, type CharSequenceValue } from '../../../java/runtime/lang/char-sequence';
import { JavaObject } from '../../../java/runtime/lang/object';
import { formatString } from '../../../java/runtime/text/format';
import { ANDROID_PREFIX, entryNameOf, resourceTypeOf, type ResourceName } from '../../../resources/model/names';
import type { Screen } from '../../../resources/model/qualifiers';
import { ResourceTable } from '../../../resources/model/table';
import type { Value } from '../../../resources/model/value';
import type { Drawable } from '../../graphics/drawable/drawable';
import { AttributeSet } from '../../util/attribute-set';
import { DisplayMetrics } from '../../util/display-metrics';
import type { TypedValue } from '../../util/typed-value';
import { AssetManager, FileStream } from './asset-manager';
import type { ColorStateList } from './color-state-list';
import { Configuration } from './configuration';
import { hexTypeOf, integerOf, isTextOrFile, pixelSizeOf, plainTextOf, styledTextOf } from './conversions';
import { hexId, NotFoundException } from './not-found-exception';
import { Resolver, type Resolved } from './resolver';
import { StyledAttributes } from './styled-attributes';
import { Theme } from './theme';
import { TypedArray } from './typed-array';

const systemResources = perRun(() => Resources.of(new ResourceTable('android', new Map()), { landscape: false }));

@javaClass('public class android.content.res.Resources')
export class Resources extends JavaObject {
  @constant static readonly ID_NULL = 0;

  /** For the getters that are given no theme. */
  private readonly emptyTheme = new Theme(this);
  private readonly configuration: Configuration;
  private readonly displayMetrics: DisplayMetrics;

  constructor(readonly resolver: Resolver) {
    super();
    this.configuration = new Configuration(resolver.screen);
    this.displayMetrics = DisplayMetrics.of(this.configuration);
  }

  static of(table: ResourceTable, screen: Screen): Resources {
    return new Resources(new Resolver(table, screen));
  }

  @java('public static Resources getSystem()')
  static getSystem(): Resources {
    return systemResources();
  }

  get table(): ResourceTable {
    return this.resolver.table;
  }

  get supportsRtl(): boolean {
    return this.table.supportsRtl;
  }

  /** 0 if there is no such resource. */
  idOf(name: ResourceName): number {
    return this.table.idOf(name);
  }

  entryName(id: number): string | undefined {
    const name = this.table.nameOf(id);
    return name && entryNameOf(name);
  }

  pathOfXml(id: number): string | undefined {
    const { value } = this.find(id);
    return value.kind === 'xml' ? value.path : undefined;
  }

  /** The root element of a layout or a menu. */
  xml(id: number): AttributeSet {
    const { value } = this.find(id);
    if (value.kind === 'xml') return new AttributeSet(value.root, this);
    if (!isTextOrFile(value)) throw wrongType(id, value);
    const path = plainTextOf(value);
    throw new NotFoundException(
      `File ${path} from xml type layout resource ID ${hexId(id)}`,
      new FileNotFoundException(path),
    );
  }

  @java('public CharSequence getText(int id)')
  getText(id: number): CharSequenceValue {
    const found = this.resolver.resolveId(id);
    return (found && styledTextOf(found.value)) ?? missing('String resource', id);
  }

  @java('public String getString(int id)')
  getString(id: number): string {
    return this.getText(id).toString();
  }

  @java('public String getString(int id, Object... formatArgs)')
  getFormattedString(id: number, values: Reference[]): string {
    return formatString(this.getString(id), values);
  }

  /** English has only two forms. */
  @java('public CharSequence getQuantityText(int id, int quantity)')
  getQuantityText(id: number, quantity: number): CharSequenceValue {
    const plurals = this.resolver.resolveId(id)?.value;
    const form = Math.abs(quantity) === 1 ? 'one' : 'other';
    const item = plurals?.kind === 'plurals' && (plurals.items.get(form) ?? plurals.items.get('other'));
    if (!item) throw new NotFoundException(`Plural resource ID ${hexId(id)} quantity=${quantity} item=${form}`);
    return styledTextOf(this.resolver.resolve(item).value) ?? '';
  }

  @java('public String getQuantityString(int id, int quantity)')
  getQuantityString(id: number, quantity: number): string {
    return this.getQuantityText(id, quantity).toString();
  }

  @java('public String getQuantityString(int id, int quantity, Object... formatArgs)')
  getFormattedQuantityString(id: number, quantity: number, values: Reference[]): string {
    return formatString(this.getQuantityString(id, quantity), values);
  }

  @java('public CharSequence[] getTextArray(int id)')
  getTextArray(id: number): (CharSequenceValue | null)[] {
    return arrayOf(CharSequence, this.arrayValues('Text array resource', id).map(styledTextOf));
  }

  /** An item that is not text, as a number in a plain `<array>` is not, arrives as null. */
  @java('public String[] getStringArray(int id)')
  getStringArray(id: number): (string | null)[] {
    const values = this.arrayValues('String array resource', id);
    const strings = values.map((value) => (isTextOrFile(value) ? plainTextOf(value) : null));
    return arrayOf(libraryClass('java.lang.String'), strings);
  }

  @java('public int[] getIntArray(int id)')
  getIntArray(id: number): Int32Array {
    return Int32Array.from(this.arrayValues('Int array resource', id), (value) => integerOf(value) ?? 0);
  }

  @java('public TypedArray obtainTypedArray(int id)')
  obtainTypedArray(id: number): TypedArray {
    const items = new Map(this.arrayItems('Array resource', id).map((item, index) => [String(index), item]));
    return new TypedArray(new StyledAttributes(this.emptyTheme, [items]), [...items.keys()]);
  }

  @java('public float getDimension(int id)')
  getDimension(id: number): number {
    const { value } = this.find(id);
    if (value.kind !== 'dimension') throw wrongType(id, value);
    return value.value;
  }

  @java('public int getDimensionPixelSize(int id)')
  getDimensionPixelSize(id: number): number {
    return pixelSizeOf(this.getDimension(id));
  }

  @java('public int getDimensionPixelOffset(int id)')
  getDimensionPixelOffset(id: number): number {
    return this.getDimension(id) | 0;
  }

  @java('public int getInteger(int id)')
  getInteger(id: number): number {
    const { value } = this.find(id);
    const integer = integerOf(value);
    if (integer === undefined) throw wrongType(id, value);
    return integer;
  }

  @java('public boolean getBoolean(int id)')
  getBoolean(id: number): boolean {
    return this.getInteger(id) !== 0;
  }

  @java('public int getColor(int id, Resources.Theme theme)')
  getColor(id: number, theme: Theme | null = null): number {
    return this.getColorStateList(id, theme).getDefaultColor();
  }

  @java('public int getColor(int id)')
  getUnthemedColor(id: number): number {
    return this.getColor(id);
  }

  @java('public ColorStateList getColorStateList(int id, Resources.Theme theme)')
  getColorStateList(id: number, theme: Theme | null = null): ColorStateList {
    const found = this.find(id);
    const { value } = found;
    if (integerOf(value) === undefined && !isTextOrFile(value)) throw wrongType(id, value);
    return (theme ?? this.emptyTheme).loader.colors(found);
  }

  @java('public ColorStateList getColorStateList(int id)')
  getUnthemedColorStateList(id: number): ColorStateList {
    return this.getColorStateList(id);
  }

  @java('public Drawable getDrawable(int id, Resources.Theme theme)')
  getDrawable(id: number, theme: Theme | null = null): Drawable {
    const drawable = (theme ?? this.emptyTheme).loader.drawable(this.find(id));
    drawable.resourceName = this.entryName(id);
    return drawable;
  }

  @java('public Drawable getDrawable(int id)')
  getUnthemedDrawable(id: number): Drawable {
    return this.getDrawable(id);
  }

  @java('public final AssetManager getAssets()')
  getAssets(): AssetManager {
    return new AssetManager(this.table.assets);
  }

  @java('public InputStream openRawResource(int id)')
  openRawResource(id: number): InputStream {
    const { value } = this.find(id);
    if (value.kind !== 'file') notSimulated('Resources.openRawResource, for what is not in res/raw,');
    return new FileStream(value.path, value.content);
  }

  @java('public void getValue(int id, TypedValue outValue, boolean resolveRefs)')
  getValue(id: number, target: TypedValue): void {
    target.fill(this.find(id), this);
  }

  @java('public int getIdentifier(String name, String defType, String defPackage)')
  getIdentifier(name: string | null, defaultType: string | null, defaultPackage: string | null): number {
    const written = requireNonNull(name, 'name is null');
    if (/^-?\d+$/.test(written)) return Number(written) | 0;
    const [, packageName = defaultPackage, type = defaultType, entry] = /^@?(?:(.*):)?(?:(.*)\/)?(.*)$/s.exec(written)!;
    if (packageName === 'android') return this.idOf(`${ANDROID_PREFIX}${type}/${entry}`);
    return packageName === this.table.packageName ? this.idOf(`${type}/${entry}`) : 0;
  }

  @java('public String getResourceName(int id)')
  getResourceName(id: number): string {
    return this.table.fullName(this.table.nameOf(id) ?? missing('Unable to find resource', id));
  }

  @java('public String getResourceEntryName(int id)')
  getResourceEntryName(id: number): string {
    return entryNameOf(this.getResourceName(id));
  }

  @java('public String getResourceTypeName(int id)')
  getResourceTypeName(id: number): string {
    return resourceTypeOf(this.getResourceName(id));
  }

  @java('public String getResourcePackageName(int id)')
  getResourcePackageName(id: number): string {
    return this.getResourceName(id).split(':')[0];
  }

  @java('public DisplayMetrics getDisplayMetrics()')
  getDisplayMetrics(): DisplayMetrics {
    return this.displayMetrics;
  }

  @java('public Configuration getConfiguration()')
  getConfiguration(): Configuration {
    return this.configuration;
  }

  @java('public final Resources.Theme newTheme()')
  newTheme(): Theme {
    return new Theme(this);
  }

  private find(id: number): Resolved {
    const found = this.resolver.resolveId(id);
    return found && plainTextOf(found.value) !== null ? found : missing('Resource', id);
  }

  private arrayItems(what: string, id: number): readonly Value[] {
    const array = this.resolver.resolveId(id)?.value;
    return array?.kind === 'array' ? array.items : missing(what, id);
  }

  private arrayValues(what: string, id: number): Value[] {
    return this.arrayItems(what, id).map((item) => this.resolver.resolve(item).value);
  }
}

function missing(what: string, id: number): never {
  throw new NotFoundException(`${what} ID ${hexId(id)}`);
}

function wrongType(id: number, value: Value): NotFoundException {
  return new NotFoundException(`Resource ID ${hexId(id)} type #${hexTypeOf(value)} is not valid`);
}
