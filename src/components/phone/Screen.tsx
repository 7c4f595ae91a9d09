import type { VNode } from 'preact';
import { useContext, useLayoutEffect, useRef } from 'preact/hooks';
import type { Frame, WindowFrame } from '../../lib/device/frame';
import { PhoneContext } from './context';
import { cssBox } from './css';
import { usePointerInput } from './pointer';
import { ViewBox } from './ViewBox';

/** The app's windows. As on a phone, only the top one takes input. */
export function Screen({ frame, inert }: { frame: Frame; inert: boolean }): VNode {
  const { send } = useContext(PhoneContext);
  const screen = useRef<HTMLDivElement>(null);
  const top = frame.windows.at(-1);

  // A window that is covered or closed loses the focus, which then goes to the new top one.
  const hadFocus = screen.current?.contains(screen.current.ownerDocument.activeElement);
  useLayoutEffect(() => {
    if (hadFocus) screen.current?.querySelector<HTMLElement>('.window:not([inert])')?.focus({ preventScroll: true });
  }, [top?.root.key]);

  return (
    <div class="screen" ref={screen} inert={inert} {...usePointerInput(frame, send)}>
      {frame.isStarting && <p class="starting">{frame.appLabel} has not drawn its first frame yet</p>}
      {frame.windows.map((window) => (
        <Window key={window.root.key} window={window} isTop={window === top} />
      ))}
    </div>
  );
}

function Window({ window, isTop }: { window: WindowFrame; isTop: boolean }): VNode {
  return (
    <>
      {window.dim > 0 && <div class="dim" style={{ opacity: window.dim }} />}
      <div
        class="window"
        data-kind={window.kind}
        role={window.kind === 'activity' ? 'group' : 'dialog'}
        aria-label={window.title || window.kind}
        tabIndex={-1}
        inert={!isTop}
        style={cssBox(window)}
      >
        <ViewBox view={window.root} />
      </div>
    </>
  );
}
