import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { siteAddress } from '../site/address';
import { useLazy } from '../site/use-lazy';
import './reference.css';
import { search, type SearchEntry } from './search';

const MOST_RESULTS = 40;

async function loadEntries(): Promise<SearchEntry[]> {
  const response = await fetch(siteAddress('reference/names.json'));
  return response.json();
}

export default function ReferenceSearch(): VNode {
  const [query, setQuery] = useState('');
  const { module: entries, failed } = useLazy(loadEntries, query !== '');
  const results = search(entries ?? [], query);

  function summary(): string {
    if (query.trim() === '') return '';
    if (!entries) return failed ? 'The index could not be loaded. Check your connection.' : 'Loading…';
    if (results.length === 0) return 'ListLab simulates nothing by that name.';
    return results.length > MOST_RESULTS ? `The first ${MOST_RESULTS} of ${results.length}` : `${results.length} found`;
  }

  return (
    <search class="reference-search not-content">
      <input
        type="search"
        aria-label="Search the reference"
        placeholder="A class, method or attribute"
        onInput={(event) => setQuery(event.currentTarget.value)}
      />
      <p role="status">{summary()}</p>
      <ul class="member-list" hidden={results.length === 0}>
        {results.slice(0, MOST_RESULTS).map(([name, owner, address]) => (
          <li>
            <a href={siteAddress(address)}>{name}</a> {owner}
          </li>
        ))}
      </ul>
    </search>
  );
}
