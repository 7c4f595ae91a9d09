import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';

interface Props {
  label: string;
  value: string;
  buttonLabel: string;
  isMain?: boolean;
}

export function CopyField({ label, value, buttonLabel, isMain }: Props): VNode {
  const input = useRef<HTMLInputElement>(null);
  const [outcome, setOutcome] = useState<{ about: string; text: string }>();

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(value);
      setOutcome({ about: value, text: 'Copied.' });
    } catch {
      input.current!.focus();
      input.current!.select();
      setOutcome({ about: value, text: 'The browser would not copy it. It is selected: press Ctrl+C or ⌘C.' });
    }
  }

  return (
    <div class="copy-field">
      <label class="dialog-field">
        {label}
        <input ref={input} type="text" readOnly value={value} onFocus={(event) => event.currentTarget.select()} />
      </label>
      <button type="button" class={isMain ? 'solid-button' : 'outlined-button'} autofocus={isMain} onClick={copy}>
        {buttonLabel}
      </button>
      <p role="status">{outcome?.about === value && outcome.text}</p>
    </div>
  );
}
