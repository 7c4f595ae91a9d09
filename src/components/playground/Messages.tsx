import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { GlyphButton, Icon } from '../site/Icon';

export interface Message {
  readonly text: string;
  readonly isError?: boolean;
}

export type Tell = (message: Message) => void;

const BASE_MILLIS = 4000;
const MILLIS_PER_CHARACTER = 50;

/** The latest word to the learner. An error stays until it is dismissed. */
export function Messages({ message, onDismiss }: { message?: Message; onDismiss: () => void }): VNode {
  useEffect(() => {
    if (!message || message.isError) return;
    const timer = setTimeout(onDismiss, BASE_MILLIS + message.text.length * MILLIS_PER_CHARACTER);
    return () => clearTimeout(timer);
  }, [message]);

  return (
    <div class="playground-messages" role="status">
      {message && (
        <div role={message.isError ? 'alert' : undefined}>
          <Icon name={message.isError ? 'error' : 'check'} />
          <p>{message.text}</p>
          <GlyphButton icon="close" label="Dismiss" onClick={onDismiss} />
        </div>
      )}
    </div>
  );
}
