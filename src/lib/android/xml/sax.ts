import { java, javaClass } from '../../java/runtime/core/declare';
import { spendFuel } from '../../java/runtime/core/machine';
import { requireNonNull } from '../../java/runtime/core/nulls';
import { InputStream } from '../../java/runtime/io/input-streams';
import type { Reader } from '../../java/runtime/io/readers';
import { Exception } from '../../java/runtime/lang/exceptions';
import { JavaObject } from '../../java/runtime/lang/object';
import { throwableClass } from '../../java/runtime/lang/throwable-class';
import { eventsOf, localNameOf, textOfReader, textOfStream, type Attribute, type XmlEvent } from './xml-events';

@throwableClass('public class org.xml.sax.SAXException extends Exception')
export class SaxException extends Exception {}

@throwableClass('public class javax.xml.parsers.ParserConfigurationException extends Exception')
export class ParserConfigurationException extends Exception {}

@javaClass('public class org.xml.sax.InputSource', { constructors: 'default' })
export class InputSource extends JavaObject {
  source: InputStream | Reader | null = null;

  @java('public InputSource(InputStream stream)')
  @java('public InputSource(Reader reader)')
  init(source: InputStream | Reader | null): void {
    this.setSource(source);
  }

  @java('public void setByteStream(InputStream stream)')
  @java('public void setCharacterStream(Reader reader)')
  setSource(source: InputStream | Reader | null): void {
    this.source = source;
  }
}

export function eventsIn(input: InputSource | InputStream | null): XmlEvent[] {
  const source = input instanceof InputSource ? input.source : input;
  const text = source instanceof InputStream ? textOfStream(source) : textOfReader(source);
  return eventsOf(text, (message) => new SaxException(message));
}

@javaClass('public interface org.xml.sax.Attributes')
export class Attributes extends JavaObject {
  constructor(private readonly all: readonly Attribute[] = []) {
    super();
  }

  @java('default int getLength()')
  getLength(): number {
    return this.all.length;
  }

  @java('default String getQName(int index)')
  getQName(index: number): string | null {
    return this.all[index]?.[0] ?? null;
  }

  @java('default String getLocalName(int index)')
  getLocalName(index: number): string | null {
    const name = this.getQName(index);
    return name && localNameOf(name);
  }

  @java('default String getValue(int index)')
  getValueAt(index: number): string | null {
    return this.all[index]?.[1] ?? null;
  }

  @java('default String getValue(String name)')
  getValue(name: string | null): string | null {
    return this.all.find(([written]) => written === name)?.[1] ?? null;
  }
}

@javaClass('public class org.xml.sax.helpers.DefaultHandler', { constructors: 'default' })
export class DefaultHandler extends JavaObject {
  @java('public void startDocument() throws SAXException')
  startDocument(): void {}

  @java('public void endDocument() throws SAXException')
  endDocument(): void {}

  @java('public void startElement(String uri, String localName, String qName, Attributes all) throws SAXException')
  startElement(_uri: string, _localName: string, _name: string, _attributes: Attributes): void {}

  @java('public void endElement(String uri, String localName, String qName) throws SAXException')
  endElement(_uri: string, _localName: string, _name: string): void {}

  @java('public void characters(char[] text, int start, int length) throws SAXException')
  characters(_text: Uint16Array, _start: number, _length: number): void {}
}

@javaClass('public interface org.xml.sax.XMLReader')
export class XmlReader extends JavaObject {
  private handler: DefaultHandler | null = null;

  @java('default void setContentHandler(DefaultHandler handler)')
  setContentHandler(handler: DefaultHandler | null): void {
    this.handler = handler;
  }

  @java('default void parse(InputSource input) throws IOException, SAXException')
  parse(input: InputSource | null): void {
    report(eventsIn(requireNonNull(input)), this.handler);
  }
}

@javaClass('public abstract class javax.xml.parsers.SAXParser')
export class SaxParser extends JavaObject {
  private readonly reader = new XmlReader();

  @java('public XMLReader getXMLReader() throws SAXException')
  getXMLReader(): XmlReader {
    return this.reader;
  }

  @java('public void parse(InputStream input, DefaultHandler handler) throws SAXException, IOException')
  @java('public void parse(InputSource input, DefaultHandler handler) throws SAXException, IOException')
  parse(input: InputSource | InputStream | null, handler: DefaultHandler | null): void {
    report(eventsIn(input), handler);
  }
}

@javaClass('public abstract class javax.xml.parsers.SAXParserFactory')
export class SaxParserFactory extends JavaObject {
  @java('public static SAXParserFactory newInstance()')
  static newInstance(): SaxParserFactory {
    return new SaxParserFactory();
  }

  @java('public SAXParser newSAXParser() throws ParserConfigurationException, SAXException')
  newSAXParser(): SaxParser {
    return new SaxParser();
  }
}

/** Android's parser gives a tag's local name even when it was not asked to mind namespaces. */
function report(events: readonly XmlEvent[], handler: DefaultHandler | null): void {
  if (!handler) return;
  handler.startDocument();
  for (const { kind, text, attributes } of events) {
    spendFuel(text.length);
    if (kind === 'start') handler.startElement('', localNameOf(text), text, new Attributes(attributes));
    else if (kind === 'end') handler.endElement('', localNameOf(text), text);
    else handler.characters(charsOf(text), 0, text.length);
  }
  handler.endDocument();
}

function charsOf(text: string): Uint16Array {
  return Uint16Array.from({ length: text.length }, (_unset, index) => text.charCodeAt(index));
}
