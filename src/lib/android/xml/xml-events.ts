// An XML document as a flat list of what a reader meets in it. The three kinds of parser share this.
import { parseXml, XmlElement, XmlError, XmlText } from '@rgrove/parse-xml';
import { spendFuel } from '../../java/runtime/core/machine';
import { reserveMemory } from '../../java/runtime/core/memory';
import { requireNonNull } from '../../java/runtime/core/nulls';
import { StandardCharsets } from '../../java/runtime/io/charset';
import type { InputStream } from '../../java/runtime/io/input-streams';
import type { Reader } from '../../java/runtime/io/readers';
import type { Throwable } from '../../java/runtime/lang/throwable';

const BYTES_PER_CHARACTER = 20;
const LATIN_DECLARATION = /^<\?xml[^>]*encoding=["']iso-8859-1/i;

export type Attribute = readonly [name: string, value: string];

export interface XmlEvent {
  readonly kind: 'start' | 'end' | 'text';
  /** A tag's name as it is written, or the text. */
  readonly text: string;
  readonly depth: number;
  readonly attributes: readonly Attribute[];
}

/** A malformed document fails before its first event. */
export function eventsOf(text: string, fault: (message: string) => Throwable): XmlEvent[] {
  reserveMemory(text.length * BYTES_PER_CHARACTER);
  const events: XmlEvent[] = [];
  try {
    addEvents(parseXml(text.replace(/^\uFEFF/, '')).root!, 1, events);
  } catch (caught) {
    if (caught instanceof XmlError) throw fault(caught.message.split('\n')[0]);
    throw caught;
  }
  return events;
}

function addEvents(element: XmlElement, depth: number, events: XmlEvent[]): void {
  events.push({ kind: 'start', text: element.name, depth, attributes: Object.entries(element.attributes) });
  for (const child of element.children) {
    if (child instanceof XmlElement) addEvents(child, depth + 1, events);
    else if (child instanceof XmlText) events.push({ kind: 'text', text: child.text, depth, attributes: [] });
  }
  events.push({ kind: 'end', text: element.name, depth, attributes: [] });
}

export function textOfStream(stream: InputStream | null): string {
  const bytes = requireNonNull(stream).readAllBytes();
  const text = StandardCharsets.UTF_8.decode(bytes);
  return LATIN_DECLARATION.test(text) ? StandardCharsets.ISO_8859_1.decode(bytes) : text;
}

export function textOfReader(reader: Reader | null): string {
  const source = requireNonNull(reader);
  let text = '';
  for (let code = source.read(); code >= 0; code = source.read()) {
    spendFuel();
    text += String.fromCharCode(code);
  }
  return text;
}

export function localNameOf(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}
