// A document as a tree, to be read only.
import { java, javaClass } from '../../java/runtime/core/declare';
import { spendFuel } from '../../java/runtime/core/machine';
import type { InputStream } from '../../java/runtime/io/input-streams';
import { JavaObject } from '../../java/runtime/lang/object';
import { eventsIn, type InputSource } from './sax';
import type { Attribute } from './xml-events';

@javaClass('public interface org.w3c.dom.Node')
export class DomNode extends JavaObject {
  @java('public static final short ELEMENT_NODE') static readonly ELEMENT_NODE = 1;
  @java('public static final short TEXT_NODE') static readonly TEXT_NODE = 3;
  @java('public static final short DOCUMENT_NODE') static readonly DOCUMENT_NODE = 9;

  readonly children: DomNode[] = [];
  private parent: DomNode | null = null;
  private index = 0;

  constructor(
    private readonly type: number = DomNode.TEXT_NODE,
    private readonly name = '#text',
    private readonly value: string | null = null,
  ) {
    super();
  }

  adopt<Child extends DomNode>(child: Child): Child {
    child.parent = this;
    child.index = this.children.push(child) - 1;
    return child;
  }

  descendants(): DomNode[] {
    spendFuel(this.children.length);
    return this.children.flatMap((child) => [child, ...child.descendants()]);
  }

  @java('default short getNodeType()')
  getNodeType(): number {
    return this.type;
  }

  @java('default String getNodeName()')
  getNodeName(): string {
    return this.name;
  }

  @java('default String getNodeValue()')
  getNodeValue(): string | null {
    return this.value;
  }

  @java('default String getTextContent()')
  getTextContent(): string {
    return [this, ...this.descendants()].map((node) => node.value ?? '').join('');
  }

  @java('default Node getParentNode()')
  getParentNode(): DomNode | null {
    return this.parent;
  }

  @java('default NodeList getChildNodes()')
  getChildNodes(): DomNodeList {
    return new DomNodeList(this.children);
  }

  @java('default boolean hasChildNodes()')
  hasChildNodes(): boolean {
    return this.children.length > 0;
  }

  @java('default Node getFirstChild()')
  getFirstChild(): DomNode | null {
    return this.children[0] ?? null;
  }

  @java('default Node getNextSibling()')
  getNextSibling(): DomNode | null {
    return this.parent?.children[this.index + 1] ?? null;
  }

  /** The parser has joined neighbouring texts already. */
  @java('default void normalize()')
  normalize(): void {}
}

@javaClass('public interface org.w3c.dom.NodeList')
export class DomNodeList extends JavaObject {
  constructor(private readonly nodes: readonly DomNode[] = []) {
    super();
  }

  @java('default int getLength()')
  getLength(): number {
    return this.nodes.length;
  }

  @java('default Node item(int index)')
  item(index: number): DomNode | null {
    return this.nodes[index] ?? null;
  }
}

class Container extends DomNode {
  @java('default NodeList getElementsByTagName(String name)')
  getElementsByTagName(name: string | null): DomNodeList {
    const elements = this.descendants().filter((node) => node instanceof DomElement);
    return new DomNodeList(elements.filter((element) => name === '*' || element.getNodeName() === name));
  }
}

@javaClass('public interface org.w3c.dom.Element extends Node')
export class DomElement extends Container {
  constructor(
    name = '',
    private readonly attributes: readonly Attribute[] = [],
  ) {
    super(DomNode.ELEMENT_NODE, name);
  }

  @java('default String getTagName()')
  getTagName(): string {
    return this.getNodeName();
  }

  @java('default boolean hasAttribute(String name)')
  hasAttribute(name: string | null): boolean {
    return this.attributes.some(([written]) => written === name);
  }

  @java('default String getAttribute(String name)')
  getAttribute(name: string | null): string {
    return this.attributes.find(([written]) => written === name)?.[1] ?? '';
  }
}

@javaClass('public interface org.w3c.dom.Document extends Node')
export class DomDocument extends Container {
  @java('default Element getDocumentElement()')
  getDocumentElement(): DomNode | null {
    return this.getFirstChild();
  }
}

@javaClass('public abstract class javax.xml.parsers.DocumentBuilder')
export class DocumentBuilder extends JavaObject {
  @java('public Document parse(InputStream input) throws SAXException, IOException')
  @java('public Document parse(InputSource input) throws SAXException, IOException')
  parse(input: InputSource | InputStream | null): DomDocument {
    const document = new DomDocument(DomNode.DOCUMENT_NODE, '#document');
    let open: DomNode = document;
    for (const { kind, text, attributes } of eventsIn(input)) {
      if (kind === 'start') open = open.adopt(new DomElement(text, attributes));
      else if (kind === 'end') open = open.getParentNode()!;
      else open.adopt(new DomNode(DomNode.TEXT_NODE, '#text', text));
    }
    return document;
  }
}

@javaClass('public abstract class javax.xml.parsers.DocumentBuilderFactory')
export class DocumentBuilderFactory extends JavaObject {
  @java('public static DocumentBuilderFactory newInstance()')
  static newInstance(): DocumentBuilderFactory {
    return new DocumentBuilderFactory();
  }

  @java('public DocumentBuilder newDocumentBuilder() throws ParserConfigurationException')
  newDocumentBuilder(): DocumentBuilder {
    return new DocumentBuilder();
  }
}
