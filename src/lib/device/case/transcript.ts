// How a run reads as text.
import type { TraceEvent } from '../../android/system/trace';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import { baseName } from '../../diagnostics/source-file';
import type { Ending, ThrownException } from '../report';
import type { Counts } from '../xray/snapshots';

export function linesOfEvent(event: TraceEvent): readonly string[] {
  switch (event.kind) {
    case 'step':
      return [`> ${event.text}`];
    case 'screen':
      return event.lines;
    case 'log':
      return event.source === 'app' ? [`${event.level}/${event.tag}: ${firstLine(event.message)}`] : [];
    case 'print':
      return event.stream === 'out' ? [event.line] : [];
    case 'toast':
      return [`toast ${event.isLong ? 'long' : 'short'}${event.isCustom ? ' custom' : ''}${quotedList(event.texts)}`];
    case 'toast-cancel':
      return ['toast cancelled'];
    case 'window-leak':
      return ['leaked window'];
    case 'implicit-intent':
      return [`intent ${event.action}`];
    default:
      return [];
  }
}

export function linesOfEnding(ending: Ending): string[] {
  switch (ending.kind) {
    case 'crash':
      return linesOfCrash(ending.chain);
    case 'not-simulated':
      return [`not simulated: ${firstLine(ending.message)}`];
    case 'stopped':
      return [`stopped: ${firstLine(ending.message)}`];
    case 'internal':
      return [`internal error: ${firstLine(ending.message)}`];
  }
}

export function lineOfError({ code, path, line, message }: Diagnostic): string {
  // aapt2 gives no line for this one. The diagnostic keeps the real one, for the editor.
  const reportedLine = code === 'malformed-values-xml' ? 0 : line;
  return `error: ${baseName(path)}:${reportedLine}: ${firstLine(message)}`;
}

export function lineOfCounts({ getView, inflate, findViewById }: Omit<Counts, 'rowsAlive'>): string {
  return `counts: getView=${getView} inflate=${inflate} findViewById=${findViewById}`;
}

export function quoted(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`;
}

/** Each text follows a space. */
export function quotedList(texts: readonly string[]): string {
  return texts.map((text) => ` ${quoted(text)}`).join('');
}

function linesOfCrash(chain: readonly ThrownException[]): string[] {
  const lines = chain.map(({ className, message }, index) => {
    const detail = message === null ? '' : `: ${message.replaceAll('\n', '\\n')}`;
    return `${index === 0 ? 'crash' : 'caused by'}: ${className}${detail}`;
  });
  const place = chain.findLast(({ stack }) => stack.length > 0)?.stack[0];
  return place ? [...lines, `at ${baseName(place.path)}:${place.line}`] : lines;
}

function firstLine(text: string): string {
  return text.split(/\r|\n/, 1)[0];
}
