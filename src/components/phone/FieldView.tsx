import type { VNode } from 'preact';
import { useContext, useId, useLayoutEffect, useRef } from 'preact/hooks';
import type { TextField } from '../../lib/device/frame';
import { PhoneContext } from './context';
import { cssBox, cssColor, cssFont } from './css';

const INPUT_MODES = { number: 'numeric', decimal: 'decimal', phone: 'tel', email: 'email' } as const;
const SUGGESTIONS = '.window[data-passive]';
const FIRST_SUGGESTION = `${SUGGESTIONS} [role="listitem"] > [tabindex]`;

interface Props {
  view: number;
  field: TextField;
  label: string;
  disabled?: boolean;
  /** Whether its suggestions are showing, if it has any. */
  expanded?: boolean;
}

/** An EditText's text is a real input, so that the keyboard, selection and screen readers all work. */
export function FieldView({ view, field, label, disabled, expanded }: Props): VNode {
  const { send, isTyping } = useContext(PhoneContext);
  const element = useRef<HTMLInputElement & HTMLTextAreaElement>(null);
  const suggestionsId = useId();
  const hasSuggestions = expanded !== undefined;

  const appValue = useRef(field.value);
  appValue.current = field.value;
  useLayoutEffect(() => {
    showAppValue();
    if (expanded) element.current?.closest('.screen')?.querySelector(SUGGESTIONS)?.setAttribute('id', suggestionsId);
  });

  function showAppValue(): void {
    const input = element.current;
    if (input && !isTyping() && input.value !== appValue.current) input.value = appValue.current;
  }

  /** An app that refuses the text sends no new frame. */
  function showAppValueAfterTyping(): void {
    if (element.current && isTyping()) requestAnimationFrame(showAppValueAfterTyping);
    else showAppValue();
  }

  function onInput(): void {
    send({ kind: 'edit', view, text: element.current?.value ?? '' });
    requestAnimationFrame(showAppValueAfterTyping);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Enter' && field.input !== 'multiline') send({ kind: 'submit', view });
    if (event.key !== 'ArrowDown' || !hasSuggestions) return;
    event.preventDefault();
    if (!expanded) send({ kind: 'activate', view, long: false });
    element.current?.closest('.screen')?.querySelector<HTMLElement>(FIRST_SUGGESTION)?.focus();
  }

  const shared = {
    onKeyDown,
    ref: element,
    class: 'field',
    placeholder: field.hint,
    disabled,
    spellcheck: false,
    autocomplete: 'off',
    'aria-label': label,
    'data-focused': field.focused ? view : undefined,
    ...(hasSuggestions && { role: 'combobox' as const, 'aria-expanded': expanded, 'aria-haspopup': 'dialog' as const }),
    'aria-controls': expanded ? suggestionsId : undefined,
    'aria-invalid': field.error !== undefined,
    style: {
      ...cssBox(field),
      font: cssFont(field.font, field.lineHeight),
      color: cssColor(field.color),
      caretColor: cssColor(field.cursorColor),
      textAlign: field.align,
      '--hint-color': cssColor(field.hintColor),
    },
    onInput,
  };

  return (
    <>
      {field.input === 'multiline' && !hasSuggestions ? (
        <textarea {...shared} />
      ) : (
        <input
          {...shared}
          {...(field.input === 'password' && { type: 'password' })}
          inputMode={INPUT_MODES[field.input as keyof typeof INPUT_MODES]}
        />
      )}
      {field.error !== undefined && (
        <span class="field-error" role="alert">
          {field.error}
        </span>
      )}
    </>
  );
}
