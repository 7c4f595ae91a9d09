// Small apps for the X-ray's tests, and a phone that remembers what its updates said.
import type { ProjectFiles } from '../../../src/lib/device/files';
import type { Frame } from '../../../src/lib/device/frame';
import type { InputStep } from '../../../src/lib/device/input';
import { createEngine, type PhoneEngine } from '../../../src/lib/device/worker/engine';
import type { Moment, Update } from '../../../src/lib/device/worker/protocol';
import type { SessionOptions } from '../../../src/lib/device/xray/session';
import type { PanelName, Snapshots, TimelineEntry } from '../../../src/lib/device/xray/snapshots';

export const ALL_PANELS: PanelName[] = ['recycler', 'counters', 'timeline', 'data', 'database', 'system', 'views'];

const ROW = `<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent" android:layout_height="100dp">
    <TextView android:id="@+id/name" android:layout_marginLeft="8dp"
        android:layout_width="0dp" android:layout_weight="1" android:layout_height="wrap_content" />
</LinearLayout>`;

export const WITH_HOLDER = `
    if (convertView == null) {
      convertView = getLayoutInflater().inflate(R.layout.row, parent, false);
      Holder made = new Holder();
      made.name = convertView.findViewById(R.id.name);
      convertView.setTag(made);
    }
    Holder holder = (Holder) convertView.getTag();
    holder.position = position;
    holder.name.setText((String) getItem(position));
    return convertView;`;

export const WITHOUT_REUSE = `
    View row = getLayoutInflater().inflate(R.layout.row, parent, false);
    ((TextView) row.findViewById(R.id.name)).setText((String) getItem(position));
    return row;`;

export interface AppParts {
  readonly getView?: string;
  readonly getCount?: string;
  readonly getItem?: string;
  readonly onClick?: string;
  readonly onCreate?: string;
  readonly members?: string;
}

/** A list of fifty rows, each 100 px tall. */
export function listApp(parts: AppParts = {}): ProjectFiles {
  const source = `package com.example;
import android.app.*;
import android.content.*;
import android.database.*;
import android.database.sqlite.*;
import android.os.*;
import android.util.Log;
import android.view.*;
import android.widget.*;
import java.util.*;
public class MainActivity extends Activity {
  static class Holder { TextView name; int position; }
  final Handler handler = new Handler(Looper.getMainLooper());
  ListView list;
  class Names extends BaseAdapter {
    final List<String> names = new ArrayList<>();
    int asked;
    public int getCount() { ${parts.getCount ?? 'return names.size();'} }
    public Object getItem(int position) { ${parts.getItem ?? 'return names.get(position);'} }
    public long getItemId(int position) { return position; }
    public View getView(int position, View convertView, ViewGroup parent) { ${parts.getView ?? WITH_HOLDER}
    }
  }
  @Override protected void onCreate(Bundle state) {
    super.onCreate(state);
    Names adapter = new Names();
    for (int i = 0; i < 50; i++) adapter.names.add("Name " + i);
    list = new ListView(this);
    ${parts.onCreate ?? ''}
    list.setAdapter(adapter);
    list.setOnItemClickListener((parent, view, position, id) -> { ${parts.onClick ?? ''} });
    setContentView(list);
  }
  ${parts.members ?? ''}
}`;
  return { 'java/MainActivity.java': source, 'res/layout/row.xml': ROW };
}

export const wait = (millis: number): InputStep => ({ kind: 'wait', millis });
export const scroll = (distance: number): InputStep[] => [{ kind: 'wheel', x: 100, y: 300, distance }, wait(50)];

export function tap(y = 120): InputStep[] {
  return [
    { kind: 'touch', action: 'down', x: 100, y },
    wait(40),
    { kind: 'touch', action: 'up', x: 100, y },
    wait(100),
  ];
}

export function fling(direction = 1): InputStep[] {
  const at = (step: number) => ({ x: 100, y: 350 + direction * (200 - 100 * step) });
  const moves = [1, 2, 3, 4].flatMap((step): InputStep[] => [wait(10), { kind: 'touch', action: 'move', ...at(step) }]);
  return [{ kind: 'touch', action: 'down', ...at(0) }, ...moves, { kind: 'touch', action: 'up', ...at(4) }];
}

export class WatchedPhone {
  static readonly NUMBER = 1;
  frame!: Frame;
  panels = {} as Snapshots;
  log: string[] = [];
  last!: Update;

  private constructor(readonly engine: PhoneEngine) {}

  static async with(files: ProjectFiles, panels = ALL_PANELS, options: SessionOptions = {}): Promise<WatchedPhone> {
    const phone = new WatchedPhone(createEngine(options));
    await phone.engine.watch(WatchedPhone.NUMBER, panels);
    const { update, diagnostics } = await phone.engine.launch(WatchedPhone.NUMBER, files);
    if (!update) throw new Error(diagnostics[0].message);
    return phone.take(update);
  }

  get list(): Snapshots['recycler']['lists'][number] {
    return this.panels.recycler.lists[0];
  }

  entry(title: string): TimelineEntry {
    const entry = this.panels.timeline.entries.find((each) => each.title === title);
    if (!entry) throw new Error(`No ${title} among ${this.panels.timeline.entries.map((each) => each.title)}`);
    return entry;
  }

  async play(...steps: InputStep[]): Promise<this> {
    return this.take(await this.engine.play(WatchedPhone.NUMBER, steps));
  }

  async watch(panels: PanelName[]): Promise<this> {
    return this.take(await this.engine.watch(WatchedPhone.NUMBER, panels));
  }

  async rewind(moment: Moment): Promise<this> {
    return this.take(await this.engine.rewind(WatchedPhone.NUMBER, moment));
  }

  async advance(): Promise<this> {
    return this.take(await this.engine.advance(WatchedPhone.NUMBER));
  }

  private take(update: Update): this {
    if (update.ending?.kind === 'internal') throw new Error(update.ending.message);
    this.last = structuredClone(update);
    this.frame = update.frame ?? this.frame;
    this.panels = { ...this.panels, ...this.last.panels };
    this.log = [...(update.isRewound ? [] : this.log), ...update.log.map(({ message }) => message)];
    return this;
  }
}
