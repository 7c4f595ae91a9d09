import type { RefObject } from 'preact';
import { useEffect, useState } from 'preact/hooks';

/** What must fit on a projector: the phone, beside the recycler and the counters. */
const DESIGN_WIDTH = 1100;
const DESIGN_HEIGHT = 650;

export interface FullScreen {
  /** How much to magnify the workbench. Absent unless it fills the screen. */
  readonly zoom?: number;
  /** Absent in a browser that cannot do it. */
  readonly toggle?: () => void;
}

export function useFullScreen(element: RefObject<HTMLElement>): FullScreen {
  const [zoom, setZoom] = useState<number>();
  const [isPossible, setPossible] = useState(true);

  useEffect(() => {
    function follow(): void {
      const fit = Math.min(innerWidth / DESIGN_WIDTH, innerHeight / DESIGN_HEIGHT);
      setZoom(document.fullscreenElement === element.current ? Math.max(fit, 1) : undefined);
    }
    setPossible(document.fullscreenEnabled);
    document.addEventListener('fullscreenchange', follow);
    window.addEventListener('resize', follow);
    return () => {
      document.removeEventListener('fullscreenchange', follow);
      window.removeEventListener('resize', follow);
    };
  }, []);

  function toggle(): void {
    const request = zoom ? document.exitFullscreen() : element.current?.requestFullscreen();
    request?.catch(() => setPossible(false));
  }

  return { zoom, toggle: isPossible ? toggle : undefined };
}
