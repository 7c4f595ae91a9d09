import type { VNode } from 'preact';
import type { Diagnostic } from '../../lib/diagnostics/diagnostic';
import { isError } from '../../lib/diagnostics/message';
import type { Severity } from '../../lib/diagnostics/message';
import { siteAddress } from '../site/address';
import { Icon, type IconName } from '../site/Icon';
import { PlaceLink, type Reveal } from './PlaceLink';
import type { MissingImport } from './use-missing-imports';

interface Props {
  diagnostics: readonly Diagnostic[];
  missingImports: readonly MissingImport[];
  onImport: () => void;
  onReveal: Reveal;
}

const ICONS: Record<Severity, IconName> = { error: 'error', 'not-simulated': 'info', warning: 'warning' };
const MOST_SHOWN = 20;

export function Problems({ diagnostics, missingImports, onImport, onReveal }: Props): VNode {
  const errorsFirst = diagnostics.toSorted((left, right) => Number(isError(right)) - Number(isError(left)));
  return (
    <div class="problems">
      {missingImports.length > 0 && (
        <button type="button" class="solid-button" title="Alt+Enter" onClick={onImport}>
          Import {[...new Set(missingImports.map(({ name }) => name))].join(', ')}
        </button>
      )}
      <ul aria-label="Problems">
        {errorsFirst.slice(0, MOST_SHOWN).map((diagnostic) => (
          <li data-severity={diagnostic.severity}>
            <Icon name={ICONS[diagnostic.severity]} />
            <span>
              <PlaceLink place={diagnostic} onReveal={onReveal} /> {isError(diagnostic) && 'error: '}
              {diagnostic.message} {diagnostic.severity === 'not-simulated' && <ReferenceLink />}
            </span>
          </li>
        ))}
      </ul>
      {diagnostics.length > MOST_SHOWN && <p>And {diagnostics.length - MOST_SHOWN} more.</p>}
    </div>
  );
}

export function ReferenceLink(): VNode {
  return <a href={siteAddress('reference/')}>See what is simulated</a>;
}
