import { constant, javaClass } from '../../java/runtime/core/declare';
import type { Char, ObjectArray, Reference } from '../../java/runtime/core/values';
import { CharSequence, type CharSequenceValue } from '../../java/runtime/lang/char-sequence';
import type { ClassObject } from '../../java/runtime/lang/class';
import { JavaObject } from '../../java/runtime/lang/object';

@javaClass('public interface android.text.Spanned extends CharSequence', {
  abstract: {
    getSpans: '<T> T[] getSpans(int start, int end, Class<T> type)',
    getSpanStart: 'int getSpanStart(Object span)',
    getSpanEnd: 'int getSpanEnd(Object span)',
    getSpanFlags: 'int getSpanFlags(Object span)',
  },
})
export abstract class Spanned extends CharSequence {
  @constant static readonly SPAN_INCLUSIVE_EXCLUSIVE = 0x11;
  @constant static readonly SPAN_INCLUSIVE_INCLUSIVE = 0x12;
  @constant static readonly SPAN_EXCLUSIVE_EXCLUSIVE = 0x21;
  @constant static readonly SPAN_EXCLUSIVE_INCLUSIVE = 0x22;

  abstract getSpans(start: number, end: number, type: ClassObject | null): ObjectArray;
  abstract getSpanStart(span: Reference): number;
  abstract getSpanEnd(span: Reference): number;
  abstract getSpanFlags(span: Reference): number;
}

@javaClass('public interface android.text.Spannable extends Spanned', {
  abstract: {
    setSpan: 'void setSpan(Object span, int start, int end, int flags)',
    removeSpan: 'void removeSpan(Object span)',
  },
})
export abstract class Spannable extends Spanned {
  abstract setSpan(span: Reference, start: number, end: number, flags: number): void;
  abstract removeSpan(span: Reference): void;
}

@javaClass('public interface android.text.Editable extends CharSequence, Spannable', {
  abstract: {
    replace: 'Editable replace(int start, int end, CharSequence text)',
    insert: 'Editable insert(int where, CharSequence text)',
    delete: 'Editable delete(int start, int end)',
    append: 'Editable append(CharSequence text)',
    appendChar: 'Editable append(char character)',
    clear: 'void clear()',
    clearSpans: 'void clearSpans()',
  },
})
export abstract class Editable extends Spannable {
  abstract replace(start: number, end: number, text: CharSequenceValue | null): Editable;
  abstract insert(where: number, text: CharSequenceValue | null): Editable;
  abstract delete(start: number, end: number): Editable;
  abstract append(text: CharSequenceValue | null): Editable;
  abstract appendChar(character: Char): Editable;
  abstract clear(): void;
  abstract clearSpans(): void;
}

@javaClass('public interface android.text.TextWatcher', {
  abstract: {
    beforeTextChanged: 'void beforeTextChanged(CharSequence s, int start, int count, int after)',
    onTextChanged: 'void onTextChanged(CharSequence s, int start, int before, int count)',
    afterTextChanged: 'void afterTextChanged(Editable s)',
  },
})
export abstract class TextWatcher extends JavaObject {
  abstract beforeTextChanged(text: CharSequenceValue, start: number, removed: number, added: number): void;
  abstract onTextChanged(text: CharSequenceValue, start: number, removed: number, added: number): void;
  abstract afterTextChanged(text: Editable): void;
}
