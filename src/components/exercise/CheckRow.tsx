import type { VNode } from 'preact';
import type { CheckResult, Finding } from '../../lib/coach/grader/report';
import { Icon, IconButton } from '../site/Icon';
import { InlineCode } from '../site/InlineCode';

interface Props {
  name: string;
  /** Absent until the checks have been played. */
  result?: CheckResult;
  isOpen: boolean;
  onReplay: (steps: readonly string[]) => void;
}

export function CheckRow({ name, result, isOpen, onReplay }: Props): VNode {
  if (!result) {
    return (
      <li class="check">
        <div class="check-name">
          <span class="check-mark" />
          <InlineCode text={name} />
        </div>
      </li>
    );
  }

  const { isPassed, steps, findings, advice } = result;
  return (
    <li class="check" data-passed={isPassed}>
      <details open={isOpen}>
        <summary class="check-name">
          <span class="check-mark" role="img" aria-label={isPassed ? 'Passed:' : 'Failed:'}>
            <Icon name={isPassed ? 'check' : 'close'} />
          </span>
          <InlineCode text={name} />
        </summary>
        <div class="check-body">
          <p class="check-steps">
            <span>After the launch</span>
            {steps.map((step) => (
              <code>{step}</code>
            ))}
          </p>
          {(isPassed ? findings : findings.slice(-1)).map((finding) => (
            <FindingView finding={finding} />
          ))}
          {advice && (
            <p class="check-advice">
              <InlineCode text={advice} />
            </p>
          )}
          <IconButton icon="play" label="Replay on the phone" onClick={() => onReplay(steps)} />
        </div>
      </details>
    </li>
  );
}

function FindingView({ finding: { subject, expected, observed, holds } }: { finding: Finding }): VNode {
  return (
    <div class="finding" data-holds={holds}>
      <p>{subject}</p>
      <dl>
        <dt>Expected</dt>
        <dd>{expected}</dd>
        <dt>Observed</dt>
        <dd>{observed}</dd>
      </dl>
    </div>
  );
}
