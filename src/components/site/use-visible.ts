import type { RefObject } from 'preact';
import { useEffect, useState } from 'preact/hooks';

/** Whether the element is in the viewport of a tab that is showing. */
export function useVisible(element: RefObject<Element>): boolean {
  const [isInViewport, setInViewport] = useState(false);
  const [isTabShowing, setTabShowing] = useState(true);

  useEffect(() => {
    const observer = new IntersectionObserver((entries) => setInViewport(entries[entries.length - 1].isIntersecting));
    const followTab = (): void => setTabShowing(!document.hidden);
    if (element.current) observer.observe(element.current);
    document.addEventListener('visibilitychange', followTab);
    return () => {
      observer.disconnect();
      document.removeEventListener('visibilitychange', followTab);
    };
  }, []);

  return isInViewport && isTabShowing;
}
