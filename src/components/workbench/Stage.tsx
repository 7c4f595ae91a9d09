import type { ComponentChildren, VNode } from 'preact';
import { useCallback, useMemo } from 'preact/hooks';
import { isError } from '../../lib/diagnostics/message';
import type { PhoneHost } from '../phone/context';
import { Phone, type PhoneProps } from '../phone/Phone';
import { PanelFrame } from '../xray/PanelFrame';
import { useFullScreen } from '../xray/use-full-screen';
import { XRayBar } from '../xray/XRayBar';
import { PANELS, SCREEN, useRunState, type RunFeed } from './run-feed';
import type { Workbench } from './use-workbench';
import './workbench.css';

interface Props {
  workbench: Workbench;
  pictures: PhoneHost['pictures'];
  /** The code, which goes under the X-ray and beside the phone. */
  children: ComponentChildren;
  /** Goes under both. */
  footer?: ComponentChildren;
}

/** Lays out a workbench. */
export function Stage({ workbench: { root, feed, run, openFile, xray }, pictures, children, footer }: Props): VNode {
  const state = useRunState(feed, PANELS);
  const { shown, annotations } = xray.show(state);
  const fullScreen = useFullScreen(root);
  const host = useMemo<PhoneHost>(
    () => ({
      send: (step) => run.send(step),
      isTyping: () => run.isTyping(),
      frameDue: () => run.frameDue(),
      pictures,
    }),
    [pictures],
  );
  const restart = useCallback(() => run.restart(), [run]);
  const errors = state.diagnostics.filter(isError);
  const faults = (state.remarks ?? []).filter(({ tone }) => tone === 'fault');
  const problems = errors.length + faults.length + (state.ending ? 1 : 0);
  const isBlank = errors.length > 0 && !state.running && state.frame.isStarting;
  const overlay = isBlank ? <p class="not-built">The app starts when its errors are fixed.</p> : undefined;

  return (
    <div class="workbench-stage" ref={root}>
      <div
        class="workbench"
        style={{ zoom: fullScreen.zoom }}
        data-landscape={state.frame.width > state.frame.height}
        data-xray={shown.length > 0}
      >
        <div class="workbench-xray">
          <XRayBar
            panels={xray.panels}
            fullScreen={fullScreen}
            problems={problems}
            onShowCode={openFile.scrollToPane}
          />
          {shown.map((panel) => (
            <PanelFrame key={panel.name} panel={panel} isLatest={panel.name === xray.panels.latest} />
          ))}
        </div>
        {children}
        <LivePhone
          feed={feed}
          ending={state.ending}
          host={host}
          onRestart={restart}
          annotations={overlay ? { overlay } : annotations}
        />
      </div>
      {footer}
    </div>
  );
}

function LivePhone({ feed, ...phone }: { feed: RunFeed } & Omit<PhoneProps, 'frame'>): VNode {
  return <Phone frame={useRunState(feed, SCREEN).frame} {...phone} />;
}
