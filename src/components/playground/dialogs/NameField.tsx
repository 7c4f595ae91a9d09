import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

interface Props {
  value: string;
  placeholder?: string;
  /** How much of the first value is selected, to be typed over. All of it if left out. */
  selected?: number;
  onInput: (value: string) => void;
}

export function NameField({ value, placeholder, selected = value.length, onInput }: Props): VNode {
  const input = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => input.current!.setSelectionRange(0, selected), []);
  return (
    <label class="dialog-field">
      Name
      <input
        ref={input}
        type="text"
        value={value}
        placeholder={placeholder}
        required
        autofocus
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        onInput={(event) => onInput(event.currentTarget.value)}
      />
    </label>
  );
}
