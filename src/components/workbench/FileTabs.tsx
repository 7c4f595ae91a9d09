import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Diagnostic } from '../../lib/diagnostics/diagnostic';
import { isError } from '../../lib/diagnostics/message';
import { baseName } from '../../lib/diagnostics/source-file';
import { byImportance } from '../../lib/project/example';
import type { Texts } from '../../lib/project/saved-edits';

interface Props {
  texts: Texts;
  original: Texts;
  diagnostics: readonly Diagnostic[];
  open: string;
  onOpen: (path: string) => void;
}

const ARROWS: Partial<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };

export function FileTabs({ texts, original, diagnostics, open, onOpen }: Props): VNode {
  const paths = Object.keys(texts).sort(byImportance);
  const strip = useRef<HTMLDivElement>(null);
  const tabAt = (index: number): HTMLElement => strip.current?.children[index] as HTMLElement;

  // Not scrollIntoView, which would move the page too.
  useEffect(() => {
    const tab = tabAt(paths.indexOf(open));
    strip.current?.scrollTo({ left: tab.offsetLeft + (tab.offsetWidth - strip.current.offsetWidth) / 2 });
  }, [open]);

  function moveWithArrows(event: KeyboardEvent): void {
    const direction = ARROWS[event.key];
    if (!direction) return;
    event.preventDefault();
    const index = (paths.indexOf(open) + direction + paths.length) % paths.length;
    onOpen(paths[index]);
    tabAt(index).focus();
  }

  return (
    <div class="file-tabs" role="tablist" aria-label="Files" ref={strip} onKeyDown={moveWithArrows}>
      {paths.map((path) => (
        <button
          key={path}
          type="button"
          role="tab"
          title={path}
          aria-selected={path === open}
          tabIndex={path === open ? 0 : -1}
          data-has-errors={diagnostics.some((diagnostic) => diagnostic.path === path && isError(diagnostic))}
          onClick={() => onOpen(path)}
        >
          {labelOf(path, paths)}
          {texts[path] !== original[path] && <span class="edited-dot" role="img" aria-label="edited" />}
        </button>
      ))}
    </div>
  );
}

/** With its folder, if another file has its name. */
function labelOf(path: string, paths: readonly string[]): string {
  const hasNamesake = paths.some((other) => other !== path && baseName(other) === baseName(path));
  return hasNamesake ? path.split('/').slice(-2).join('/') : baseName(path);
}
