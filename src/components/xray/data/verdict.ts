import type { ListData } from '../../../lib/device/xray/snapshots';
import { counted } from '../words';

export interface Verdict {
  readonly tone: 'good' | 'caution' | 'bad';
  readonly headline: string;
  readonly advice?: string;
}

export function verdictOn({ awaitsLayout, isCountStale, adapterCount, rows }: ListData): Verdict {
  if (awaitsLayout) return { tone: 'good', headline: 'The list has been told, and will ask for its rows again.' };
  if (isCountStale) {
    return {
      tone: 'bad',
      headline: 'The count has changed, and nobody told the list.',
      advice: 'It may crash at its next layout. Call notifyDataSetChanged().',
    };
  }
  const stale = rows.filter(({ state }) => state !== 'fresh').length;
  if (stale > 0) {
    return {
      tone: 'caution',
      headline: `The screen is out of date in ${counted(stale, 'row')}.`,
      advice: 'Call notifyDataSetChanged() after changing the data.',
    };
  }
  if (adapterCount === undefined)
    return { tone: 'caution', headline: 'This adapter cannot be read without disturbing it.' };
  return { tone: 'good', headline: 'The list is up to date with the data.' };
}
