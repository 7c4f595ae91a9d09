import type { VNode } from 'preact';
import { GlyphButton, Icon } from '../site/Icon';
import { PANEL_NAMES, PANELS } from './registry';
import type { FullScreen } from './use-full-screen';
import type { Panels } from './use-panels';
import { counted } from './words';
import './xray.css';

interface Props {
  panels: Panels;
  fullScreen: FullScreen;
  /** How many wait under the editor, which open panels push out of sight. */
  problems: number;
  onShowCode: () => void;
}

/** A switch for each panel. */
export function XRayBar({ panels: { open, setOpen }, fullScreen, problems, onShowCode }: Props): VNode {
  return (
    <div class="xray-bar">
      <div class="xray-switches" role="group" aria-label="X-ray panels">
        <span class="xray-name" aria-hidden="true">
          <Icon name="scan" />
          X-ray
        </span>
        {PANEL_NAMES.map((name) => (
          <button type="button" aria-pressed={open.includes(name)} onClick={() => setOpen(name, !open.includes(name))}>
            {PANELS[name]?.title}
          </button>
        ))}
      </div>
      {open.length > 0 && (
        <button type="button" class="quiet-button" onClick={onShowCode}>
          <Icon name="code" />
          Code
          {problems > 0 && (
            <span class="problem-count" role="img" aria-label={counted(problems, 'problem')}>
              {problems}
            </span>
          )}
        </button>
      )}
      {fullScreen.toggle && (
        <GlyphButton
          icon={fullScreen.zoom ? 'shrink' : 'expand'}
          label={fullScreen.zoom ? 'Leave full screen' : 'Full screen'}
          onClick={fullScreen.toggle}
        />
      )}
    </div>
  );
}
