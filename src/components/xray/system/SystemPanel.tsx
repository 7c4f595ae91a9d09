import type { VNode } from 'preact';
import type { PanelProps } from '../panel';
import './system.css';
import { Threads } from './Threads';
import { ToastQueue } from './ToastQueue';
import { WindowStack } from './WindowStack';

export default function SystemPanel({ snapshot, clock, playback, onReveal }: PanelProps<'system'>): VNode {
  const time = { clock, playback };
  return (
    <div class="system">
      <Threads threads={snapshot.threads} time={time} onReveal={onReveal} />
      <WindowStack windows={snapshot.windows} />
      <ToastQueue toasts={snapshot.toasts} time={time} />
    </div>
  );
}
