// A button in the prose may be screens below its workbench. This takes the reader there, and offers the way back.
let withdrawOffer: (() => void) | undefined;

export function visitBench(bench: HTMLElement, from: HTMLElement): void {
  bench.scrollIntoView({ block: 'start' });
  bench.querySelector<HTMLElement>('.phone')?.focus({ preventScroll: true });

  withdrawOffer?.();
  const isAbove = bench.getBoundingClientRect().bottom <= from.getBoundingClientRect().top;
  if (isAbove) withdrawOffer = offerWayBack(bench, from);
}

function offerWayBack(bench: HTMLElement, place: HTMLElement): () => void {
  const button = document.createElement('button');
  button.type = 'button';
  button.className = 'way-back solid-button needs-script';
  button.textContent = 'Back to the text';
  button.addEventListener('click', () => {
    place.scrollIntoView({ block: 'center' });
    place.focus({ preventScroll: true });
  });
  // Last in the workbench, so that Tab reaches it just after the phone.
  bench.append(button);

  let hasLeft = false;
  const watcher = new IntersectionObserver((entries) => {
    const isInSight = entries.at(-1)?.isIntersecting ?? false;
    button.hidden = isInSight;
    if (isInSight && hasLeft) withdraw();
    hasLeft ||= !isInSight;
  });
  watcher.observe(place);

  function withdraw(): void {
    watcher.disconnect();
    button.remove();
  }
  return withdraw;
}
