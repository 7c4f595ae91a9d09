import { useEffect, useRef, useState } from 'preact/hooks';
import { offerIn, type Offer } from './offers';

/** Takes files that are dropped anywhere on the page. Returns whether some are being held over it. */
export function useDrop(onDrop: (offer: Offer) => void): boolean {
  const [depth, setDepth] = useState(0);
  const latest = useRef(onDrop);
  latest.current = onDrop;

  useEffect(() => {
    const listening = new AbortController();
    function listen(type: 'dragenter' | 'dragleave' | 'dragover' | 'drop', act?: (data: DataTransfer) => void): void {
      function handle(event: DragEvent): void {
        if (!event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault();
        // The editor would insert the file's bytes as text.
        event.stopPropagation();
        act?.(event.dataTransfer);
      }
      window.addEventListener(type, handle, { capture: true, signal: listening.signal });
    }
    listen('dragenter', () => setDepth((count) => count + 1));
    listen('dragleave', () => setDepth((count) => Math.max(count - 1, 0)));
    listen('dragover');
    listen('drop', (data) => {
      setDepth(0);
      latest.current(offerIn(data));
    });
    return () => listening.abort();
  }, []);

  return depth > 0;
}
