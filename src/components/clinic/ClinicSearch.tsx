import type { VNode } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { siteAddress } from '../site/address';
import type { ClinicEntry } from '../site/outline';
import { useLazy } from '../site/use-lazy';
import { FurtherLinks } from '../workbench/FurtherLinks';
import type { Found } from './find-entries';

const loadFinder = (): Promise<typeof import('./find-entries')> => import('./find-entries');

export default function ClinicSearch({ entries }: { entries: readonly ClinicEntry[] }): VNode {
  const field = useRef<HTMLTextAreaElement>(null);
  const [query, setQuery] = useState('');
  const { module, failed } = useLazy(loadFinder, query !== '');
  const find = useMemo(() => module?.createFinder(entries), [module]);
  const found = query === '' ? undefined : find?.(query);
  const readField = (): void => setQuery(field.current!.value.trim());
  // Text may have been typed before this script arrived.
  useEffect(readField, []);

  return (
    <search class="clinic-search not-content needs-script">
      <label for="symptom">Describe what you see, or paste a stack trace from Logcat</label>
      <textarea
        id="symptom"
        ref={field}
        rows={2}
        placeholder="my checkboxes move when I scroll"
        spellcheck={false}
        onInput={readField}
      />
      <p role="status">{failed ? 'The search could not be loaded. Check your connection.' : summaryOf(found)}</p>
      {found?.explanation && (
        <p class="clinic-explanation">
          <strong>What happened.</strong> {found.explanation.text} <FurtherLinks lesson={found.explanation.lesson} />
        </p>
      )}
      <ul class="clinic-entries" aria-label="Results" hidden={!found?.entries.length}>
        {found?.entries.map(({ slug, title, cause }) => (
          <li key={slug}>
            <a href={siteAddress(`clinic/${slug}/`)}>
              {title} <small>{cause}</small>
            </a>
          </li>
        ))}
      </ul>
    </search>
  );
}

function summaryOf(found: Found | undefined): string {
  if (!found) return 'Nothing that you paste leaves your browser.';
  if (found.entries.length === 0) return 'No entry fits. Try other words, or look through the symptoms below.';
  return found.entries.length === 1 ? 'One entry fits.' : `${found.entries.length} entries fit, the likeliest first.`;
}
