// Reads which components a page uses from its MDX, without rendering it.

/** Each value that the page gives to that prop of that component. */
export function propValues(source: string, component: string, prop: string): string[] {
  const uses = new RegExp(`<${component}\\b[^<]*?\\s${prop}=["']([^"']+)`, 'g');
  return [...source.matchAll(uses)].map(([, value]) => value);
}

/** A button would do nothing without its workbench. */
export function checkButtons(page: string, source: string): void {
  const benches = propValues(source, 'Workbench', 'example');
  const wanted = [...propValues(source, 'TryIt', 'example'), ...propValues(source, 'ShowMe', 'example')];
  const missing = wanted.find((example) => !benches.includes(example));
  if (missing)
    throw new Error(`${page} has a button for the example "${missing}". Add <Workbench example="${missing}" />.`);
}
