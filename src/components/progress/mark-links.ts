import type { Progress } from '../../lib/project/progress';

export function markLinks({ solved }: Progress): void {
  for (const link of document.querySelectorAll<HTMLElement>('[data-exercises]')) {
    const names = link.dataset.exercises!.split(' ');
    const count = names.filter((name) => solved.includes(name)).length;
    link.querySelector('.progress-mark')?.remove();
    if (count > 0) link.append(markFor(count, names.length));
  }
}

function markFor(count: number, total: number): HTMLElement {
  const mark = document.createElement('span');
  mark.className = 'progress-mark';
  mark.role = 'img';
  mark.ariaLabel = count === total ? 'solved' : `${count} of ${total} solved`;
  mark.dataset.whole = String(count === total);
  mark.style.setProperty('--share', `${count / total}turn`);
  return mark;
}
