import type { EventOf, RunView, TimedEvent } from '../../device/xray/reader';
import { Recent } from '../recent';
import { eventsIn, OpenBinds } from '../rows/open-binds';
import { lineOf, MOST_SUBJECTS, sourceOf, type Finding, type Rule } from '../rule';
import { counted } from '../wording';

const MOST_ROWS_ON_SCREEN = 200;

type Inflate = EventOf<'inflate'>;

/** A row's layout asks for a height, and does not get it because it was inflated with no parent. */
export class LostRowHeight implements Rule {
  readonly name = 'lost-row-height';
  readonly tone = 'fault';
  readonly lesson = 'base-adapter';
  readonly clinic = 'null-parent';
  private readonly binds = new OpenBinds();
  private readonly unmeasured = new Recent<number, Inflate>(MOST_ROWS_ON_SCREEN);
  private readonly tallies = new Recent<string, { first: Inflate; height: number; rows: number }>(MOST_SUBJECTS);

  read(event: TimedEvent): void {
    const bind = this.binds.read(event);
    if (!bind?.end.isNew || bind.end.hasLayoutParams) return;
    const inflate = eventsIn(bind, 'inflate').find(({ root }) => root?.key === bind.end.row);
    if (inflate?.rootHeight && !inflate.hasParent) this.unmeasured.set(bind.end.row, inflate);
  }

  findings(run: RunView): Finding[] {
    for (const [row, inflate] of this.unmeasured) {
      const height = run.view(row)?.height;
      if (height === undefined || height === inflate.rootHeight) continue;
      this.tallies.obtain(lineOf(inflate), () => ({ first: inflate, height, rows: 0 })).rows++;
    }
    this.unmeasured.clear();
    return this.tallies.collect(({ first, height, rows }, subject) => ({
      subject,
      text:
        `The rows lost the height that ${first.layout}.xml gives them, because only a parent can read ` +
        'layout_height. Inflate with (layout, parent, false).',
      evidence: `It asks for ${first.rootHeight}dp, and the first row got ${height}dp. Seen in ${counted(rows, 'row')}.`,
      ...sourceOf(first),
    }));
  }
}
