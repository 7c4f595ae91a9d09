import { lambda } from '../../../java/runtime/core/lambda';
import type { Context } from '../../content/context';
import { createView, type View } from '../../view/view';
import { BaseAdapter } from '../adapters/base-adapter';
import { ListView } from '../lists/list-view';
import { OnItemClickListener } from '../lists/listeners';
import { TextView } from '../text-view';
import { accentColor } from '../theme-colors';
import { createLabel, MEDIUM, textColor } from './controls';

const ROW_HEIGHT = 48;
const TEXT_SIZES = { year: 16, chosen: 26 };

export interface Years {
  readonly first: number;
  readonly last: number;
  readonly chosen: number;
}

class YearAdapter extends BaseAdapter {
  constructor(
    private readonly context: Context,
    private readonly years: Years,
  ) {
    super();
  }

  getCount(): number {
    return Math.max(this.years.last - this.years.first + 1, 0);
  }

  getItem(position: number): string {
    return String(this.years.first + position);
  }

  getItemId(position: number): bigint {
    return BigInt(position);
  }

  getView(position: number, convertView: View | null): View {
    const { context, years } = this;
    const row = (convertView as TextView | null) ?? createLabel(TextView, context, TEXT_SIZES.year);
    const isChosen = years.first + position === years.chosen;
    row.setHeight(ROW_HEIGHT);
    row.setText(this.getItem(position));
    row.setTextSize(isChosen ? TEXT_SIZES.chosen : TEXT_SIZES.year);
    row.setTypeface(isChosen ? MEDIUM : null);
    row.setTextColor(isChosen ? accentColor(context) : textColor(context, 'Primary'));
    return row;
  }
}

/** A list of that height, with the chosen year in its middle. */
export function createYearList(context: Context, years: Years, height: number, onChoose: (year: number) => void): View {
  const list = createView(ListView, context);
  list.setDivider(null);
  list.setContentDescription('Years');
  list.setAdapter(new YearAdapter(context, years));
  list.setSelectionFromTop(years.chosen - years.first, (height - ROW_HEIGHT) >> 1);
  list.setOnItemClickListener(
    lambda(OnItemClickListener, 'onItemClick', (_list, _row, position) => onChoose(years.first + position)),
  );
  return list;
}
