import type { VNode } from 'preact';
import { useContext, useLayoutEffect, useRef } from 'preact/hooks';
import type { TextField } from '../../lib/device/frame';
import { PhoneContext } from './context';
import { cssBox, cssColor, cssFont } from './css';

const INPUT_MODES = { number: 'numeric', decimal: 'decimal', phone: 'tel', email: 'email' } as const;

interface Props {
  view: number;
  field: TextField;
  label: string;
  disabled?: boolean;
}

/** An EditText's text is a real input, so that the keyboard, selection and screen readers all work. */
export function FieldView({ view, field, label, disabled }: Props): VNode {
  const { send, isTyping } = useContext(PhoneContext);
  const element = useRef<HTMLInputElement & HTMLTextAreaElement>(null);

  useLayoutEffect(() => {
    const input = element.current;
    if (input && !isTyping() && input.value !== field.value) input.value = field.value;
  });

  const shared = {
    ref: element,
    class: 'field',
    placeholder: field.hint,
    disabled,
    spellcheck: false,
    autocomplete: 'off',
    'aria-label': label,
    'aria-invalid': field.error !== undefined,
    style: {
      ...cssBox(field),
      font: cssFont(field.font, field.lineHeight),
      color: cssColor(field.color),
      caretColor: cssColor(field.cursorColor),
      textAlign: field.align,
      '--hint-color': cssColor(field.hintColor),
    },
    onInput: () => send({ kind: 'edit', view, text: element.current?.value ?? '' }),
  };

  return (
    <>
      {field.input === 'multiline' ? (
        <textarea {...shared} />
      ) : (
        <input
          {...shared}
          {...(field.input === 'password' && { type: 'password' })}
          inputMode={INPUT_MODES[field.input as keyof typeof INPUT_MODES]}
          onKeyDown={(event) => event.key === 'Enter' && send({ kind: 'submit', view })}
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
