// A list of 300 tasks, with gaps for a test to fill.
import { expect, test } from 'vitest';
import type { ThrownException } from '../../../src/lib/device/report';
import type { Remark } from '../../../src/lib/device/xray/reader';
import { coached } from './coached';

export interface Parts {
  /** Gets `row` ready. By default it is reused, or inflated with its parent. */
  readonly obtain?: string;
  /** Fills `row` from `task`, after the name has been set. */
  readonly bind?: string;
  readonly bindsName?: boolean;
  readonly adapterMembers?: string;
  readonly members?: string;
  readonly onCreate?: string;
  /** What a tap on the button `#go` does. */
  readonly onTap?: string;
  readonly rowAttributes?: string;
}

export const INFLATE = 'getLayoutInflater().inflate(R.layout.row, parent, false)';
export const SCROLLING = ['scroll 400', 'scroll 400', 'scroll 400', 'scroll 400', 'scroll -700'];
const NAMESPACE = 'xmlns:android="http://schemas.android.com/apk/res/android"';
const WRAP = 'android:layout_width="wrap_content" android:layout_height="wrap_content"';
const PACKAGES = 'android.app android.database android.database.sqlite android.graphics android.os android.view';

function activity(parts: Parts): string {
  const { obtain = `if (row == null) row = ${INFLATE};`, bindsName = true } = parts;
  const imports = `${PACKAGES} android.widget java.util`.split(' ').map((name) => `import ${name}.*;`);
  return `package com.example; ${imports.join(' ')}
public class MainActivity extends Activity {
  static class Task {
    String name, note; boolean urgent, done; int views;
    Task(int n) { name = "Task " + n; urgent = n % 7 == 2; note = n % 4 == 1 ? "Note " + n : null; }
  }
  final List<Task> tasks = new ArrayList<>();
  final Handler handler = new Handler(Looper.getMainLooper());
  ListView list;
  ${parts.members ?? ''}
  static TextView name(View row) { return row.findViewById(R.id.name); }
  static TextView note(View row) { return row.findViewById(R.id.note); }
  static CheckBox box(View row) { return row.findViewById(R.id.done); }
  class TaskAdapter extends BaseAdapter {
    public int getCount() { return tasks.size(); }
    public Task getItem(int position) { return tasks.get(position); }
    public long getItemId(int position) { return position; }
    ${parts.adapterMembers ?? ''}
    public View getView(int position, View row, ViewGroup parent) {
      Task task = getItem(position);
      ${obtain}
      ${bindsName ? 'name(row).setText(task.name);' : ''}
      ${parts.bind ?? ''}
      return row;
    }
  }
  final TaskAdapter adapter = new TaskAdapter();
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    setContentView(R.layout.main);
    for (int n = 0; n < 300; n++) tasks.add(new Task(n));
    list = findViewById(R.id.list);
    list.setAdapter(adapter);
    findViewById(R.id.go).setOnClickListener(button -> {
      ${parts.onTap ?? ''}
    });
    ${parts.onCreate ?? ''}
  }
}`;
}

function filesOf(parts: Parts): Record<string, string> {
  return {
    'java/com/example/MainActivity.java': activity(parts),
    'res/layout/main.xml': `<LinearLayout ${NAMESPACE} android:orientation="vertical"
      android:layout_width="match_parent" android:layout_height="match_parent">
      <Button android:id="@+id/go" ${WRAP} />
      <ListView android:id="@+id/list" android:layout_width="match_parent" android:layout_height="match_parent" />
    </LinearLayout>`,
    'res/layout/row.xml': `<LinearLayout ${NAMESPACE} ${parts.rowAttributes ?? ''}
      android:layout_width="match_parent" android:layout_height="64dp">
      <CheckBox android:id="@+id/done" ${WRAP} />
      <TextView android:id="@+id/name" ${WRAP} />
      <FrameLayout android:id="@+id/extra" ${WRAP}><TextView android:id="@+id/note" ${WRAP} /></FrameLayout>
    </LinearLayout>`,
  };
}

export interface Said extends Remark {
  /** The line that it points to. */
  readonly source?: string;
}

async function remarksOn(parts: Parts, steps: readonly string[] = SCROLLING): Promise<Said[]> {
  const files = filesOf(parts);
  const { remarks, ending, obstacle } = await coached(files, steps.join('\n'));
  expect(obstacle ?? ending).toBeUndefined();
  return remarks.map(({ place, ...remark }) => ({
    ...remark,
    source: place && files[place.path].split('\n')[place.line - 1],
  }));
}

/** Fails unless the coach has just one thing to say. */
export async function remarkOn(parts: Parts, steps?: readonly string[]): Promise<Said> {
  const remarks = await remarksOn(parts, steps);
  expect(remarks).toHaveLength(1);
  return remarks[0];
}

/** A test for each correct app that looks like a faulty one. */
export function staysSilent(lookalikes: Record<string, Parts>, steps?: readonly string[]) {
  test.each(Object.entries(lookalikes))('is silent on %s', async (_, parts) => {
    expect(await remarksOn(parts, steps)).toEqual([]);
  });
}

export async function crashOf(parts: Parts, steps: readonly string[]): Promise<readonly ThrownException[]> {
  const { ending, obstacle } = await coached(filesOf(parts), steps.join('\n'));
  if (ending?.kind !== 'crash') throw new Error(`The app did not crash: ${obstacle ?? ending?.message}`);
  return ending.chain;
}
