// The coach reads a run's trace and says what went wrong. docs/coach.md describes its rules.
import type { Remark, RunView, TraceReader } from '../device/xray/reader';
import type { Rule } from './rule';
import { DataChangedSilently } from './rules/data-changed-silently';
import { IgnoredConvertView } from './rules/ignored-convert-view';
import { LateResult } from './rules/late-result';
import { LeakedDialog } from './rules/leaked-dialog';
import { LeftoverInRow } from './rules/leftover-in-row';
import { LongQuery } from './rules/long-query';
import { LostRowHeight } from './rules/lost-row-height';
import { QueryInGetView } from './rules/query-in-get-view';
import { RepeatedLookups } from './rules/repeated-lookups';
import { SleepOnMainThread } from './rules/sleep-on-main-thread';
import { SwallowedClick } from './rules/swallowed-click';
import { ToastNeverShown } from './rules/toast-never-shown';
import { ToastsQueuedUp } from './rules/toasts-queued-up';

/** In the order of their remarks: what looks wrong, then what is slow, then tips. */
const RULES: readonly (new () => Rule)[] = [
  LeftoverInRow,
  LateResult,
  DataChangedSilently,
  SwallowedClick,
  LostRowHeight,
  ToastNeverShown,
  LeakedDialog,
  SleepOnMainThread,
  QueryInGetView,
  IgnoredConvertView,
  LongQuery,
  ToastsQueuedUp,
  RepeatedLookups,
];

const MOST_REMARKS_PER_RULE = 3;

/** A coach follows one run. */
export function createCoach(): TraceReader {
  const rules = RULES.map((RuleClass) => new RuleClass());
  return {
    read(event) {
      for (const rule of rules) rule.read(event);
    },
    remarks: (run) => rules.flatMap((rule) => remarksOf(rule, run)),
  };
}

function remarksOf(rule: Rule, run: RunView): Remark[] {
  const { name, tone, lesson, clinic } = rule;
  return rule
    .findings(run)
    .slice(0, MOST_REMARKS_PER_RULE)
    .map(({ subject, ...finding }) => ({
      id: `${name} ${subject}`,
      rule: name,
      tone,
      lesson,
      clinic,
      ...finding,
    }));
}
