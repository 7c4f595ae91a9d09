import type { ComponentChildren, VNode } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import { GlyphButton } from '../../site/Icon';
import './dialogs.css';

interface Props {
  title: string;
  children: ComponentChildren;
  /** The label of the button that submits it. Without one, it has no row of buttons. */
  action?: string;
  /** There is nothing to cancel. */
  isNotice?: boolean;
  error?: string;
  onSubmit?: () => void;
  onClose: () => void;
}

/** A modal dialog, open for as long as it is rendered. The keyboard starts at the element with `autofocus`. */
export function Dialog({ title, children, action, isNotice, error, onSubmit, onClose }: Props): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();

  useLayoutEffect(() => {
    const element = dialog.current!;
    element.showModal();
    // Closing it, and not only removing it, gives the keyboard back to what opened it.
    return () => element.close();
  }, []);

  function submit(event: Event): void {
    event.preventDefault();
    onSubmit?.();
  }

  function cancel(event: Event): void {
    // A file picker that is dismissed sends the same event.
    if (event.target === dialog.current) onClose();
  }

  return (
    <dialog class="playground-dialog" ref={dialog} aria-labelledby={titleId} onCancel={cancel}>
      <form onSubmit={submit}>
        <div class="dialog-title">
          <h2 id={titleId}>{title}</h2>
          <GlyphButton icon="close" label="Close" onClick={onClose} />
        </div>
        {children}
        {error && (
          <p class="dialog-error" role="alert">
            {error}
          </p>
        )}
        {action && (
          <div class="dialog-buttons">
            {!isNotice && (
              <button type="button" class="outlined-button" onClick={onClose}>
                Cancel
              </button>
            )}
            <button type="submit" class="solid-button" autofocus={isNotice}>
              {action}
            </button>
          </div>
        )}
      </form>
    </dialog>
  );
}
