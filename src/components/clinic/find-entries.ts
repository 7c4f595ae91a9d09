// Finds the clinic's entries for a symptom in a learner's words, or for a pasted stack trace.
import MiniSearch from 'minisearch';
import { explainCrash, GENERAL_EXPLANATION, type Explanation } from '../../lib/coach/explain-crash';
import { readPastedTrace } from '../../lib/coach/pasted-trace';
import type { ClinicEntry } from '../site/outline';

export interface Found {
  /** The best first. */
  readonly entries: readonly ClinicEntry[];
  /** Present for a crash that the coach knows. */
  readonly explanation?: Explanation;
}

const MOST_ENTRIES = 6;
const LONGEST_QUERY = 400;
/** An entry that scores less than this share of the best is left out. */
const LEAST_SHARE = 0.3;
const COMMON_WORDS = new Set('a an and are but does i in is it my of on or the to when why with'.split(' '));

export function createFinder(entries: readonly ClinicEntry[]): (query: string) => Found {
  const index = new MiniSearch<ClinicEntry>({
    idField: 'slug',
    fields: ['title', 'cause', 'description', 'keywords'],
    processTerm: stem,
    searchOptions: { prefix: (term) => term.length > 2, fuzzy: 0.15, boost: { title: 2, keywords: 1.5 } },
  });
  index.addAll(entries);
  const withSlug = (wanted: unknown): ClinicEntry[] => entries.filter(({ slug }) => slug === wanted);

  return (query) => {
    const chain = readPastedTrace(query);
    const explanation = explainCrash(chain.length > 0 ? chain : [{ className: '', message: query, stack: [] }]);
    const isKnown = explanation !== GENERAL_EXPLANATION;
    if (explanation.clinic) return { explanation, entries: withSlug(explanation.clinic) };

    const root = chain.at(-1);
    const words = root ? `${root.className.replace(/.*\./, '')} ${root.message ?? ''}` : query;
    const results = index.search(words.slice(0, LONGEST_QUERY)).slice(0, MOST_ENTRIES);
    const close = results.filter(({ score }) => score >= results[0].score * LEAST_SHARE);
    return { explanation: isKnown ? explanation : undefined, entries: close.flatMap(({ id }) => withSlug(id)) };
  };
}

/** Enough for "checkboxes" to find "checkbox", and "scrolling" to find "scroll". */
function stem(word: string): string | null {
  const lower = word.toLowerCase();
  return COMMON_WORDS.has(lower) ? null : lower.replace(/(?<=\w{3})(ing|ed|es|s|e)$/, '');
}
