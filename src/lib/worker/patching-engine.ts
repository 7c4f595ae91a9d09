// Sends the page only what has changed, so that it has little to read and little to draw again.
import type { Frame } from '../device/frame';
import type { PhoneEngine } from '../device/worker/engine';
import type { Update } from '../device/worker/protocol';
import { patchBetween } from './patch';
import { withSteadyLists } from './steady-lists';

interface Sent {
  frame?: Frame;
  readonly panels: Map<string, object>;
}

/** Only `play` answers with patches, and only after an earlier `play`, since the page may drop other answers. */
export function withPatches(engine: PhoneEngine): PhoneEngine {
  const sentTo = new Map<number, Sent>();

  function afresh<Rest extends unknown[], Answer>(
    request: (phone: number, ...rest: Rest) => Promise<Answer>,
  ): typeof request {
    return async (phone, ...rest) => {
      try {
        return await request(phone, ...rest);
      } finally {
        sentTo.delete(phone);
      }
    };
  }

  return {
    ...engine,
    launch: afresh(engine.launch),
    watch: afresh(engine.watch),
    rewind: afresh(engine.rewind),
    advance: afresh(engine.advance),
    close: afresh(engine.close),

    async play(phone, ...request) {
      const update = await engine.play(phone, ...request);
      const sent = sentTo.get(phone) ?? { panels: new Map() };
      sentTo.set(phone, sent);
      return { ...update, ...frameToSend(update, sent), ...panelsToSend(update, sent), framesBetween: undefined };
    },
  };
}

function frameToSend({ frame, framesBetween }: Update, sent: Sent): Partial<Update> {
  const earlier = sent.frame;
  if (!frame) return {};
  sent.frame = earlier ? withSteadyLists(frame, earlier, framesBetween) : frame;
  return earlier ? { frame: undefined, framePatch: patchBetween(earlier, sent.frame) } : {};
}

function panelsToSend({ panels }: Update, sent: Sent): Partial<Update> {
  if (!panels) return {};
  const whole: Record<string, object> = {};
  const panelPatches: Record<string, object> = {};
  for (const [name, snapshot] of Object.entries(panels)) {
    const earlier = sent.panels.get(name);
    // A snapshot may share parts with what its panel goes on changing.
    sent.panels.set(name, structuredClone(snapshot));
    if (earlier && snapshot) panelPatches[name] = patchBetween(earlier, snapshot);
    else whole[name] = snapshot;
  }
  return { panels: whole, panelPatches };
}
