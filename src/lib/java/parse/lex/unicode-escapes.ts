/** Java replaces `\u0041` by `A` before it reads anything else, even in comments. */
export interface Translation {
  readonly text: string;
  /** Where the first escape without four digits is in `text`, or infinity. */
  readonly firstMalformed: number;
  originalOffset(offset: number): number;
}

// A doubled backslash is matched only so that its second half cannot start an escape.
const ESCAPE = /\\\\|\\u+([0-9a-fA-F]{4})?/g;

export function translateUnicodeEscapes(original: string): Translation {
  if (!original.includes('\\u'))
    return { text: original, firstMalformed: Infinity, originalOffset: (offset) => offset };

  const originalOffsets: number[] = [];
  let firstMalformed = Infinity;
  let copied = 0;
  const copyUpTo = (end: number): void => {
    while (copied < end) originalOffsets.push(copied++);
  };

  const text = original.replace(ESCAPE, (escape, digits: string | undefined, offset: number) => {
    copyUpTo(offset);
    if (digits === undefined) {
      if (escape.endsWith('u')) firstMalformed = Math.min(firstMalformed, originalOffsets.length);
      return escape;
    }
    originalOffsets.push(offset);
    copied = offset + escape.length;
    return String.fromCharCode(parseInt(digits, 16));
  });
  copyUpTo(original.length + 1);
  return { text, firstMalformed, originalOffset: (offset) => originalOffsets[offset] };
}
