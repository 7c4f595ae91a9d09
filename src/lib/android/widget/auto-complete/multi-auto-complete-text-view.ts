import { java, javaClass } from '../../../java/runtime/core/declare';
import type { CharSequenceValue } from '../../../java/runtime/lang/char-sequence';
import { JavaObject, stringOf } from '../../../java/runtime/lang/object';
import { AutoCompleteTextView } from './auto-complete-text-view';

@javaClass('public interface android.widget.MultiAutoCompleteTextView$Tokenizer', {
  abstract: {
    findTokenStart: 'int findTokenStart(CharSequence text, int cursor)',
    findTokenEnd: 'int findTokenEnd(CharSequence text, int cursor)',
    terminateToken: 'CharSequence terminateToken(CharSequence text)',
  },
})
export abstract class Tokenizer extends JavaObject {
  abstract findTokenStart(text: CharSequenceValue, cursor: number): number;
  abstract findTokenEnd(text: CharSequenceValue, cursor: number): number;
  abstract terminateToken(text: CharSequenceValue | null): CharSequenceValue | null;
}

@javaClass(
  'public static class android.widget.MultiAutoCompleteTextView$CommaTokenizer ' +
    'implements MultiAutoCompleteTextView.Tokenizer',
  { constructors: 'default' },
)
export class CommaTokenizer extends Tokenizer {
  @java('public int findTokenStart(CharSequence text, int cursor)')
  findTokenStart(text: CharSequenceValue, cursor: number): number {
    const before = stringOf(text).slice(0, cursor);
    return before.length - before.slice(before.lastIndexOf(',') + 1).replace(/^ +/, '').length;
  }

  @java('public int findTokenEnd(CharSequence text, int cursor)')
  findTokenEnd(text: CharSequenceValue, cursor: number): number {
    return `${stringOf(text)},`.indexOf(',', cursor);
  }

  @java('public CharSequence terminateToken(CharSequence text)')
  terminateToken(text: CharSequenceValue | null): CharSequenceValue | null {
    return /, *$/.test(stringOf(text)) ? text : `${stringOf(text)}, `;
  }
}

/** Completes only the token before the cursor. With no tokenizer it suggests nothing. */
@javaClass('public class android.widget.MultiAutoCompleteTextView extends AutoCompleteTextView', {
  constructors: 'inherited',
})
export class MultiAutoCompleteTextView extends AutoCompleteTextView {
  private tokenizer: Tokenizer | null = null;

  @java('public void setTokenizer(MultiAutoCompleteTextView.Tokenizer tokenizer)')
  setTokenizer(tokenizer: Tokenizer | null): void {
    this.tokenizer = tokenizer;
  }

  private tokenStart(): number {
    const cursor = this.getSelectionEnd();
    return this.tokenizer?.findTokenStart(this.getText(), cursor) ?? cursor;
  }

  override enoughToFilter(): boolean {
    return this.getSelectionEnd() - this.tokenStart() >= this.getThreshold();
  }

  override performFiltering(text: CharSequenceValue): void {
    this.startFilter(stringOf(text).slice(this.tokenStart(), this.getSelectionEnd()));
  }

  override replaceText(text: CharSequenceValue | null): void {
    this.getText().replace(this.tokenStart(), this.getSelectionEnd(), this.tokenizer?.terminateToken(text) ?? text);
  }
}
