// Brings OfflineControl.astro to life. It is on every page, so it does without Preact.
import { SIZE_FILE, type OfflineSize } from '../../hosting/offline/protocol';
import { siteAddress } from '../site/address';
import { OfflineCopy, type CopyState, type Failure } from './offline-copy';

const FAILURES: Record<Failure, string> = {
  interrupted: 'The download stopped. Check your connection and try again: it carries on from where it was.',
  'storage-full': 'There is not enough room on this device. Free some and try again.',
  refused: 'This browser would not keep an offline copy. A private window often will not.',
};

export async function startControl(root: HTMLElement): Promise<void> {
  const status = root.querySelector<HTMLElement>('p')!;
  const bar = root.querySelector('progress')!;
  const [mainButton, discardButton] = root.querySelectorAll('button');
  const refusal = whyUnavailable();
  if (refusal) return showOnly(refusal);

  let isUsed = false;
  let size: OfflineSize | undefined;
  let state: CopyState = { saved: 'nothing' };
  const copy = new OfflineCopy((next) => {
    state = next;
    show();
  });
  root.addEventListener('click', () => (isUsed = true));
  // One button changes its job, so that the keyboard's focus stays where it is.
  mainButton.addEventListener('click', () => void (canSave(state) ? copy.save() : copy.remove()));
  discardButton.addEventListener('click', () => void copy.remove().then(() => mainButton.focus()));
  try {
    await copy.follow();
  } catch {
    return showOnly(FAILURES.refused);
  }
  whenNearScreen(root, async () => {
    if (state.saved !== 'all') size = await fetchSize();
    show();
  });

  function show(): void {
    const message = messageFor(state, size);
    // The first words are no news, so they are not read out.
    status.ariaLive = isUsed ? 'polite' : 'off';
    // A screen reader would repeat even the same words.
    if (status.textContent !== message) status.textContent = message;
    status.dataset.failed = String(Boolean(state.failure) && state.saved !== 'all');
    bar.hidden = state.percent === undefined;
    bar.value = state.percent ?? 0;
    mainButton.textContent = actionFor(state);
    mainButton.disabled = false;
    discardButton.hidden = !(state.saved === 'part' && canSave(state));
  }

  function showOnly(message: string): void {
    status.textContent = message;
    mainButton.hidden = true;
  }
}

function whyUnavailable(): string | undefined {
  if (import.meta.env.DEV) return 'The development server makes no offline copy. The built site does.';
  if (!isSecureContext) return 'An offline copy needs an https address, which this site does not have.';
  return 'serviceWorker' in navigator ? undefined : FAILURES.refused;
}

function canSave({ saved, percent }: CopyState): boolean {
  return saved !== 'all' && percent === undefined;
}

function actionFor(state: CopyState): string {
  if (state.saved === 'all') return 'Remove the offline copy';
  if (!canSave(state)) return 'Cancel';
  return state.saved === 'part' || state.failure ? 'Try again' : 'Save for offline use';
}

function messageFor({ saved, percent, failure }: CopyState, size: OfflineSize | undefined): string {
  if (saved === 'all') {
    if (percent !== undefined) return 'Bringing the offline copy up to date…';
    if (failure) return 'The course works offline. A newer release could not be saved yet.';
    return 'The whole course is on this device, and works offline.';
  }
  if (percent !== undefined) return 'Saving the course. You can go on reading.';
  if (failure || saved === 'part') return FAILURES[failure ?? 'interrupted'];
  if (!size) return 'Keep the whole course on this device.';
  const [stored, sent] = [size.storedBytes, size.compressedBytes].map((bytes) => Math.ceil(bytes / 1e6));
  return `The whole course takes ${stored} MB on this device. The download is usually ${sent} MB.`;
}

function whenNearScreen(element: Element, action: () => void): void {
  const observer = new IntersectionObserver(
    (entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      observer.disconnect();
      action();
    },
    { rootMargin: '600px' },
  );
  observer.observe(element);
}

async function fetchSize(): Promise<OfflineSize | undefined> {
  try {
    return await (await fetch(siteAddress(SIZE_FILE))).json();
  } catch {
    return undefined;
  }
}
