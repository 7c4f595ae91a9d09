import type { VNode } from 'preact';
import { useEffect, useId } from 'preact/hooks';
import { toast as sonner, Toaster } from 'sonner';
import type { ToastFrame } from '../../lib/device/frame';
import { ViewBox } from './ViewBox';

const FROM_BOTTOM = { bottom: 48, left: 0, right: 0 };

/** Draws the current toast. The engine owns the queue and the timing, so sonner's own timer is off. */
export default function Toasts({ toast }: { toast: ToastFrame | undefined }): VNode {
  const toasterId = useId();
  const content = toast?.content;
  const text = typeof content === 'string' ? content : undefined;

  useEffect(() => {
    if (text === undefined) return;
    const id = sonner.custom(() => <p class="toast">{text}</p>, { toasterId, duration: Infinity, dismissible: false });
    return () => void sonner.dismiss(id);
  }, [toast?.key, text]);

  return (
    <>
      <Toaster
        id={toasterId}
        position="bottom-center"
        offset={FROM_BOTTOM}
        mobileOffset={FROM_BOTTOM}
        hotkey={[]}
        customAriaLabel="Toasts"
      />
      {typeof content === 'object' && (
        <div key={toast?.key} class="custom-toast">
          <ViewBox view={content} />
        </div>
      )}
    </>
  );
}
