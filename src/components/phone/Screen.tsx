import type { VNode } from 'preact';
import { useContext, useLayoutEffect, useRef } from 'preact/hooks';
import type { Frame, WindowFrame } from '../../lib/device/frame';
import { PhoneContext } from './context';
import { cssBox } from './css';
import { usePointerInput } from './pointer';
import { windowLabel } from './semantics';
import { ViewBox } from './ViewBox';

const TOP_WINDOW = '.window:not([inert])';

/** The app's windows. As on a phone, only the top one takes input, with any passive ones above it. */
export function Screen({ frame, inert }: { frame: Frame; inert: boolean }): VNode {
  const { send } = useContext(PhoneContext);
  const screen = useRef<HTMLDivElement>(null);
  const top = frame.windows.findLastIndex((window) => !window.isPassive);

  // A window that is covered or closed loses the focus, which then goes to the new top one.
  const hadFocus = screen.current?.contains(screen.current.ownerDocument.activeElement);
  useLayoutEffect(() => {
    if (hadFocus) screen.current?.querySelector<HTMLElement>(TOP_WINDOW)?.focus({ preventScroll: true });
  }, [frame.windows[top]?.root.key]);

  // The keyboard follows the app's own focus into a field, as when a SearchView opens or a suggestion is chosen.
  const lastField = useRef<HTMLElement | null>(null);
  useLayoutEffect(() => {
    const field = screen.current?.querySelector<HTMLElement>(`${TOP_WINDOW} [data-focused]`) ?? null;
    const focused = screen.current?.ownerDocument.activeElement ?? null;
    const isAstray = !screen.current?.contains(focused) || focused?.closest('.view[inert]');
    if (hadFocus && (isAstray || field !== lastField.current)) field?.focus({ preventScroll: true });
    if (hadFocus && isAstray && !field)
      screen.current?.querySelector<HTMLElement>(TOP_WINDOW)?.focus({ preventScroll: true });
    lastField.current = field;
  });

  return (
    <div class="screen" ref={screen} inert={inert} {...usePointerInput(frame, send)}>
      {frame.isStarting && <p class="starting">{frame.appLabel} has not drawn its first frame yet</p>}
      {frame.windows.map((window, index) => (
        <Window key={window.root.key} window={window} isTop={index >= top} />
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
        data-passive={window.isPassive}
        role={window.kind === 'activity' ? 'group' : 'dialog'}
        aria-label={windowLabel(window)}
        tabIndex={-1}
        inert={!isTop}
        style={cssBox(window)}
      >
        <ViewBox view={window.root} />
      </div>
    </>
  );
}
