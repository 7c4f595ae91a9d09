import { Integer } from '../../../java/runtime/lang/integer';
import { formatString } from '../../../java/runtime/text/format';
import { NumberFormat } from '../../../java/runtime/text/number-format';
import type { View } from '../../view/view';
import type { TextView } from '../../widget/text-view';
import { partOf } from './parts';

/** The "40%" and "20/50" under a ProgressDialog's bar. A null format hides its caption. */
export class ProgressCaptions {
  numberFormat: string | null = '%1d/%2d';
  percentFormat: NumberFormat | null = NumberFormat.getPercentInstance();
  private layout: View | undefined;

  attach(layout: View): void {
    this.layout = layout;
  }

  show(progress: number, max: number): void {
    const { layout, numberFormat, percentFormat } = this;
    if (!layout) return;
    const numbers = [Integer.valueOf(progress), Integer.valueOf(max)];
    partOf<TextView>(layout, 'progress_number').setText(numberFormat && formatString(numberFormat, numbers));
    partOf<TextView>(layout, 'progress_percent').setText(percentFormat && percentFormat.formatDouble(progress / max));
  }
}
