// Stands in for Pagefind's search box, which Starlight would fetch on every page. astro.config.mjs puts it there.

export class PagefindUI {
  constructor(options: object) {
    const dialog = document.querySelector<HTMLDialogElement>('site-search dialog')!;
    const observer = new MutationObserver(loadIfOpen);

    async function loadIfOpen(): Promise<void> {
      if (!dialog.open) return;
      observer.disconnect();
      // @ts-expect-error The package has no types.
      const pagefind = await import('@pagefind/default-ui/npm_dist/mjs/ui-core.mjs');
      new pagefind.PagefindUI(options);
      dialog.querySelector('input')?.focus();
    }

    observer.observe(dialog, { attributeFilter: ['open'] });
    void loadIfOpen();
  }
}
