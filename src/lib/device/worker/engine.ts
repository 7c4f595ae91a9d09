import { buildProject, type Build } from '../build';
import type { ProjectFiles } from '../files';
import type { RecordedInput } from '../xray/input-record';
import { Session, type SessionOptions } from '../xray/session';
import type { PanelName } from '../xray/snapshots';
import type { Engine, Launch, Replay, Update } from './protocol';

export type PhoneEngine = Omit<Engine, 'complete' | 'hover' | 'missingImports'>;

interface Phone {
  session?: Session;
  /** A build that a later one has overtaken must not start. */
  latestFiles?: ProjectFiles;
  openPanels: readonly PanelName[];
  /** A replay lets other messages in, so each phone's requests wait their turn. */
  lastRequest: Promise<unknown>;
}

const NOTHING_NEW: Update = { log: [], nextWork: null };

/** Serves any number of phones. It runs the same in a worker and in Node. */
export function createEngine(options: SessionOptions = {}): PhoneEngine {
  const phones = new Map<number, Phone>();

  function phoneFor(number: number): Phone {
    if (!phones.has(number)) phones.set(number, { openPanels: [], lastRequest: Promise.resolve() });
    return phones.get(number)!;
  }

  /** `otherwise` is the answer for a phone on which nothing runs. */
  function ask<Answer>(
    number: number,
    otherwise: Answer,
    request: (session: Session) => Answer | Promise<Answer>,
  ): Promise<Answer> {
    const phone = phones.get(number);
    if (!phone) return Promise.resolve(otherwise);
    return inTurn(phone, async () => (phone.session ? request(phone.session) : otherwise));
  }

  async function inputsOf(replay: Replay, build: Build): Promise<readonly RecordedInput[]> {
    if ('inputs' in replay) return replay.inputs;
    const { rehearse } = await import('../case/rehearse');
    return rehearse(build, replay.steps, options);
  }

  return {
    async launch(number, files, replay): Promise<Launch> {
      const phone = phoneFor(number);
      phone.latestFiles = files;
      const { diagnostics, build } = await buildProject(files);
      return inTurn(phone, async () => {
        if (!build || phones.get(number)?.latestFiles !== files) return { diagnostics };
        const inputs = replay ? await inputsOf(replay, build) : [];
        phone.session?.close();
        phone.session = new Session(files, build, options);
        phone.session.record.load(inputs);
        return { diagnostics, update: await phone.session.watch(phone.openPanels) };
      });
    },

    watch(number, panels): Promise<Update> {
      phoneFor(number).openPanels = panels;
      return ask(number, NOTHING_NEW, (session) => session.watch(panels));
    },

    play: (number, steps, shortcuts) => ask(number, NOTHING_NEW, (session) => session.play(steps, shortcuts)),
    recordedInput: (number) => ask(number, [], (session) => session.record.inputs),
    rewind: (number, moment) => ask(number, NOTHING_NEW, (session) => session.rewind(moment)),
    advance: (number) => ask(number, NOTHING_NEW, (session) => session.advance()),
    lines: (number, entry) => ask(number, null, (session) => session.lines(entry)),
    runSql: (number, sql, database) =>
      ask(number, { error: 'The app is not running.' }, (session) => session.runSql(sql, database)),

    async close(number): Promise<void> {
      const closing = ask(number, undefined, (session) => session.close());
      phones.delete(number);
      await closing;
    },
  };
}

function inTurn<Answer>(phone: Phone, request: () => Promise<Answer>): Promise<Answer> {
  const answer = phone.lastRequest.then(request);
  phone.lastRequest = answer.catch(() => {});
  return answer;
}
