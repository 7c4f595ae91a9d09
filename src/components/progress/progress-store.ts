// The page's view of the learner's progress. If the browser will not store it, it lasts as long as the page.
import { merged, NO_PROGRESS, PROGRESS_KEY, savedProgress, type Progress } from '../../lib/project/progress';

const CHANGE = 'listlab:progress';

const saved = savedProgress();
let unsaved: Progress = NO_PROGRESS;

export function currentProgress(): Progress {
  return merged(saved.load().value ?? NO_PROGRESS, unsaved);
}

/** It adds to what is stored now, so two tabs lose nothing. Returns false if the browser would not save it. */
export function addProgress(change: Partial<Progress>): boolean {
  const progress = merged(currentProgress(), change);
  const isSaved = saved.save(progress);
  unsaved = isSaved ? NO_PROGRESS : progress;
  window.dispatchEvent(new Event(CHANGE));
  return isSaved;
}

/** Calls back now, and on each change in any tab. Returns the function that stops it. */
export function followProgress(show: (progress: Progress) => void): () => void {
  const listening = new AbortController();
  const { signal } = listening;
  const refresh = (): void => show(currentProgress());
  window.addEventListener(CHANGE, refresh, { signal });
  window.addEventListener('storage', ({ key }) => key === PROGRESS_KEY && refresh(), { signal });
  window.addEventListener('pageshow', refresh, { signal });
  refresh();
  return () => listening.abort();
}
