import { addsTo, constant, java, javaClass } from '../../java/runtime/core/declare';
import { notSimulated } from '../../java/runtime/core/halt';
import type { InputStream } from '../../java/runtime/io/input-streams';
import type { Reader } from '../../java/runtime/io/readers';
import { IndexOutOfBoundsException } from '../../java/runtime/lang/exceptions';
import { JavaObject } from '../../java/runtime/lang/object';
import { XmlPullParserException } from '../content/res/exceptions';
import { Resources } from '../content/res/resources';
import { eventsOf, localNameOf, textOfReader, textOfStream, type Attribute, type XmlEvent } from './xml-events';

const BEFORE_ROOT = -1;

@javaClass('public interface org.xmlpull.v1.XmlPullParser')
export class XmlPullParser extends JavaObject {
  @constant static readonly START_DOCUMENT = 0;
  @constant static readonly END_DOCUMENT = 1;
  @constant static readonly START_TAG = 2;
  @constant static readonly END_TAG = 3;
  @constant static readonly TEXT = 4;
  @constant static readonly FEATURE_PROCESS_NAMESPACES = 'http://xmlpull.org/v1/doc/features.html#process-namespaces';

  protected position = BEFORE_ROOT;
  protected events: readonly XmlEvent[] | undefined;
  private text: string | undefined;

  constructor(private dropsPrefixes = false) {
    super();
  }

  @java('default void setInput(InputStream stream, String encoding) throws XmlPullParserException')
  setInput(stream: InputStream | null): void {
    this.restart(textOfStream(stream));
  }

  @java('default void setInput(Reader reader) throws XmlPullParserException')
  setReader(reader: Reader | null): void {
    this.restart(textOfReader(reader));
  }

  @java('default void setFeature(String name, boolean state) throws XmlPullParserException')
  setFeature(name: string | null, isOn: boolean): void {
    if (name !== XmlPullParser.FEATURE_PROCESS_NAMESPACES) notSimulated(`The parser’s feature ${name}`);
    this.dropsPrefixes = isOn;
  }

  @java('default int getEventType() throws XmlPullParserException')
  getEventType(): number {
    if (this.position <= BEFORE_ROOT) return XmlPullParser.START_DOCUMENT;
    const types = { start: XmlPullParser.START_TAG, end: XmlPullParser.END_TAG, text: XmlPullParser.TEXT };
    return this.event ? types[this.event.kind] : XmlPullParser.END_DOCUMENT;
  }

  @java('default int next() throws XmlPullParserException, IOException')
  next(): number {
    this.events ??= eventsOf(this.text ?? fail('setInput() must be called first.'), fail);
    this.position++;
    return this.getEventType();
  }

  @java('default int nextTag() throws XmlPullParserException, IOException')
  nextTag(): number {
    if (this.next() === XmlPullParser.TEXT && this.isWhitespace()) this.next();
    return this.getName() === null ? fail('unexpected type') : this.getEventType();
  }

  @java('default String nextText() throws XmlPullParserException, IOException')
  nextText(): string {
    if (this.getEventType() !== XmlPullParser.START_TAG) fail('precondition: START_TAG');
    this.next();
    const text = this.getText();
    if (text !== null) this.next();
    return this.getEventType() === XmlPullParser.END_TAG ? (text ?? '') : fail('END_TAG expected');
  }

  @java('default void require(int type, String namespace, String name) throws XmlPullParserException, IOException')
  require(type: number, namespace: string | null, name: string | null): void {
    if (type === this.getEventType() && (name === null || name === this.getName())) return;
    fail(`expected: ${['START_DOCUMENT', 'END_DOCUMENT', 'START_TAG', 'END_TAG', 'TEXT'][type]} {${namespace}}${name}`);
  }

  @java('default String getName()')
  getName(): string | null {
    return this.event && this.event.kind !== 'text' ? this.shown(this.event.text) : null;
  }

  @java('default String getText()')
  getText(): string | null {
    return this.event?.kind === 'text' ? this.event.text : null;
  }

  @java('default boolean isWhitespace() throws XmlPullParserException')
  isWhitespace(): boolean {
    return (this.getText() ?? fail('Wrong event type')).trim() === '';
  }

  @java('default int getDepth()')
  getDepth(): number {
    return this.event?.depth ?? 0;
  }

  @java('default int getAttributeCount()')
  getAttributeCount(): number {
    return this.event?.kind === 'start' ? this.attributes.length : -1;
  }

  @java('default String getAttributeName(int index)')
  getAttributeName(index: number): string {
    return this.shown(this.attributeAt(index)[0]);
  }

  @java('default String getAttributeValue(int index)')
  getAttributeValueAt(index: number): string {
    return this.attributeAt(index)[1];
  }

  @java('default String getAttributeValue(String namespace, String name)')
  getAttributeValue(_namespace: string | null, name: string | null): string | null {
    return this.attributes.find(([written]) => this.shown(written) === name)?.[1] ?? null;
  }

  private get event(): XmlEvent | undefined {
    return this.events?.[this.position];
  }

  private get attributes(): readonly Attribute[] {
    return this.event?.attributes.filter(([name]) => !(this.dropsPrefixes && /^xmlns\b/.test(name))) ?? [];
  }

  private attributeAt(index: number): Attribute {
    if (index < 0 || index >= this.attributes.length) throw new IndexOutOfBoundsException(String(index));
    return this.attributes[index];
  }

  private shown(name: string): string {
    return this.dropsPrefixes ? localNameOf(name) : name;
  }

  private restart(text: string): void {
    this.text = text;
    this.events = undefined;
    this.position = BEFORE_ROOT;
  }
}

/** aapt2 drops blank text, and Android reports the document's start once more. */
@javaClass('public interface android.content.res.XmlResourceParser extends XmlPullParser, AutoCloseable')
export class XmlResourceParser extends XmlPullParser {
  static of(text: string): XmlResourceParser {
    const parser = new XmlResourceParser(true);
    parser.events = eventsOf(text, fail).filter((event) => event.text.trim() !== '');
    parser.position = BEFORE_ROOT - 1;
    return parser;
  }

  @java('default void close()')
  close(): void {
    this.events = [];
  }
}

@javaClass('public class org.xmlpull.v1.XmlPullParserFactory')
export class XmlPullParserFactory extends JavaObject {
  private isNamespaceAware = false;

  @java('public static XmlPullParserFactory newInstance() throws XmlPullParserException')
  static newInstance(): XmlPullParserFactory {
    return new XmlPullParserFactory();
  }

  @java('public void setNamespaceAware(boolean awareness)')
  setNamespaceAware(isAware: boolean): void {
    this.isNamespaceAware = isAware;
  }

  @java('public XmlPullParser newPullParser() throws XmlPullParserException')
  newPullParser(): XmlPullParser {
    return new XmlPullParser(this.isNamespaceAware);
  }
}

@javaClass('public class android.util.Xml')
export class Xml extends JavaObject {
  @java('public static XmlPullParser newPullParser()')
  static newPullParser(): XmlPullParser {
    return new XmlPullParser(true);
  }
}

@addsTo(Resources)
export class XmlResources extends Resources {
  @java('public XmlResourceParser getXml(int id)')
  getXml(id: number): XmlResourceParser {
    this.xml(id);
    const value = this.resolver.resolveId(id)!.value;
    const source = value.kind === 'xml' ? value.source : undefined;
    return XmlResourceParser.of(source ?? notSimulated('Resources.getXml, for what is not in res/xml,'));
  }
}

function fail(message: string): never {
  throw new XmlPullParserException(message);
}
