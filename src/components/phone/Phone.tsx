import '@fontsource/roboto/400.css';
import '@fontsource/roboto/400-italic.css';
import '@fontsource/roboto/500.css';
import '@fontsource/roboto/700.css';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Frame } from '../../lib/device/frame';
import type { Ending } from '../../lib/device/report';
import { Icon, IconButton } from '../site/Icon';
import { useLazy } from '../site/use-lazy';
import { MarkContext, PhoneContext, type Annotations, type PhoneHost } from './context';
import { cssColor, isLight, px } from './css';
import { DetachedScreen } from './DetachedScreen';
import './phone.css';
import { ScrollShortcut } from './ScrollShortcut';
import { noticeFor, SystemNotice } from './SystemNotice';
import './views.css';

export interface PhoneProps {
  frame: Frame;
  ending?: Ending;
  host: PhoneHost;
  annotations?: Annotations;
  onRestart: () => void;
}

const loadToasts = (): Promise<typeof import('./Toasts')> => import('./Toasts');

export function Phone(props: PhoneProps): VNode {
  return (
    <ScrollShortcut>
      <WholePhone {...props} />
    </ScrollShortcut>
  );
}

function WholePhone({ frame, ending, host, annotations = {}, onRestart }: PhoneProps): VNode {
  const Toasts = useLazy(loadToasts, frame.toast !== undefined).module?.default;
  const notice = noticeFor(frame, ending);
  const size = { '--screen-width': px(frame.width), '--screen-height': px(frame.height) };
  const statusBar = useMemo(
    () => <StatusBar frame={frame} status={annotations.status} />,
    [frame.statusBarColor, frame.responsiveness, annotations.status],
  );
  const buttons = useMemo(() => <Buttons host={host} onRestart={onRestart} />, [host, onRestart]);

  return (
    <PhoneContext.Provider value={host}>
      <div class="phone" role="group" aria-label="Phone" tabIndex={-1} style={size}>
        <div class="phone-body">
          {statusBar}
          <div class="phone-display">
            <MarkContext.Provider value={annotations.markView}>
              <DetachedScreen frame={frame} inert={notice !== undefined} />
            </MarkContext.Provider>
            {annotations.overlay}
            {/* A live region must be there before its first news, and the toasts' script loads with that news. */}
            <div class="toasts" aria-live="polite">
              {Toasts && <Toasts toast={ending ? undefined : frame.toast} />}
            </div>
            {notice && <SystemNotice notice={notice} onRestart={onRestart} />}
          </div>
        </div>
        <p class="phone-cue" role="status">
          {annotations.cue}
        </p>
        {buttons}
      </div>
    </PhoneContext.Provider>
  );
}

function Buttons({ host, onRestart }: Pick<PhoneProps, 'host' | 'onRestart'>): VNode {
  return (
    <div class="phone-buttons">
      <IconButton icon="back" label="Back" onClick={() => host.send({ kind: 'press-back' })} />
      <IconButton icon="rotate" label="Rotate" onClick={() => host.send({ kind: 'turn' })} />
      <IconButton icon="restart" label="Restart" onClick={onRestart} />
    </div>
  );
}

function StatusBar({ frame, status }: { frame: Frame; status?: string }): VNode {
  const style = { background: cssColor(frame.statusBarColor), color: isLight(frame.statusBarColor) ? '#333' : '#fff' };
  return (
    <div class="status-bar" style={style}>
      <span aria-hidden="true">9:30</span>
      <span class="frozen" role="status">
        {frame.responsiveness === 'live' ? status : 'Main thread blocked'}
      </span>
      <Icon name="signal" />
      <Icon name="battery" />
    </div>
  );
}
