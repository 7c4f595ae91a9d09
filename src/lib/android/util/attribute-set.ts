import { java, javaClass } from '../../java/runtime/core/declare';
import { checkArrayIndex } from '../../java/runtime/core/arrays';
import { JavaObject } from '../../java/runtime/lang/object';
import { APP_PREFIX, PLAIN_PREFIX, resourceOfAttribute, type AttributeName } from '../../resources/model/names';
import type { CompiledElement, Value } from '../../resources/model/value';
import { ANDROID_NAMESPACE } from '../../resources/xml/namespaces';
import { integerOf, plainTextOf } from '../content/res/conversions';
import type { Resources } from '../content/res/resources';

/** One element of a layout or a menu. Its Java methods give what is written there, and follow no references. */
@javaClass('public interface android.util.AttributeSet')
export class AttributeSet extends JavaObject {
  constructor(
    readonly element: CompiledElement,
    private readonly resources: Resources,
  ) {
    super();
  }

  get tag(): string {
    return this.element.tag;
  }

  get line(): number {
    return this.element.line;
  }

  get children(): AttributeSet[] {
    return this.element.children.map((child) => new AttributeSet(child, this.resources));
  }

  @java('default String getPositionDescription()')
  getPositionDescription(): string {
    return `Binary XML file line #${this.line}`;
  }

  @java('default int getAttributeCount()')
  getAttributeCount(): number {
    return this.element.attributes.size;
  }

  @java('default String getAttributeName(int index)')
  getAttributeName(index: number): string {
    return this.nameAt(index).replace(/.*:/, '');
  }

  @java('default String getAttributeValue(int index)')
  getAttributeValueAt(index: number): string | null {
    return this.spell(this.element.attributes.get(this.nameAt(index)));
  }

  @java('default String getAttributeValue(String namespace, String name)')
  getAttributeValue(namespace: string | null, name: string): string | null {
    return this.spell(this.find(namespace, name));
  }

  @java('default int getAttributeIntValue(String namespace, String name, int defaultValue)')
  getAttributeIntValue(namespace: string | null, name: string, fallback: number): number {
    const value = this.find(namespace, name);
    return (value && integerOf(value)) ?? fallback;
  }

  @java('default boolean getAttributeBooleanValue(String namespace, String name, boolean defaultValue)')
  getAttributeBooleanValue(namespace: string | null, name: string, fallback: boolean): boolean {
    return this.getAttributeIntValue(namespace, name, Number(fallback)) !== 0;
  }

  @java('default int getAttributeResourceValue(String namespace, String name, int defaultValue)')
  getAttributeResourceValue(namespace: string | null, name: string, fallback: number): number {
    const value = this.find(namespace, name);
    return value?.kind === 'reference' ? this.resources.idOf(value.name) : fallback;
  }

  private nameAt(index: number): AttributeName {
    const names = [...this.element.attributes.keys()];
    checkArrayIndex(names, index);
    return names[index];
  }

  private find(namespace: string | null, name: string): Value | undefined {
    if (namespace === ANDROID_NAMESPACE) return this.element.attributes.get(name);
    return this.element.attributes.get((namespace ? APP_PREFIX : PLAIN_PREFIX) + name);
  }

  private spell(value: Value | undefined): string | null {
    if (value?.kind === 'reference') return `@${this.resources.idOf(value.name)}`;
    if (value?.kind === 'theme-attribute') return `?${this.resources.idOf(resourceOfAttribute(value.name))}`;
    return value ? plainTextOf(value) : null;
  }
}
