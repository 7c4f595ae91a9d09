// A live phone for tests, with a small app on it.
import { buildProject } from '../../../src/lib/device/build';
import type { ProjectFiles } from '../../../src/lib/device/files';
import type { Frame, ViewFrame } from '../../../src/lib/device/frame';
import type { InputStep } from '../../../src/lib/device/input';
import { LiveRun } from '../../../src/lib/device/live-run';
import type { Ending, LogEntry } from '../../../src/lib/device/report';

/** An activity that is one button, "Go". */
export function buttonApp(onClick: string, members = ''): ProjectFiles {
  const source = `package com.example;
    import android.app.*;
    import android.content.*;
    import android.os.*;
    import android.util.Log;
    import android.view.*;
    import android.widget.*;
    public class MainActivity extends Activity {
      Button button;
      final Handler handler = new Handler(Looper.getMainLooper());
      @Override protected void onCreate(Bundle state) {
        super.onCreate(state);
        button = new Button(this);
        button.setText("Go");
        button.setAllCaps(false);
        button.setOnClickListener(view -> { ${onClick} });
        setContentView(button);
      }
      Toast toast(String text, int duration) {
        Toast toast = Toast.makeText(this, text, duration);
        toast.show();
        return toast;
      }
      ${members}
    }`;
  return { 'MainActivity.java': source };
}

export function textOf(view: ViewFrame): string | undefined {
  return view.text?.runs.map((run) => run.text).join('') ?? view.semantics?.label;
}

export function allViews(view: ViewFrame): ViewFrame[] {
  return [view, ...(view.children ?? []).flatMap(allViews)];
}

export class Phone {
  frame!: Frame;
  ending: Ending | undefined;
  nextWork: number | null = null;
  readonly log: LogEntry[] = [];

  private constructor(private readonly run: LiveRun) {
    this.play();
  }

  static async with(files: ProjectFiles): Promise<Phone> {
    const { build, diagnostics } = await buildProject(files);
    if (!build) throw new Error(diagnostics[0].message);
    return new Phone(new LiveRun(build));
  }

  get messages(): string[] {
    return this.log.map(({ message }) => message);
  }

  /** Those of the top window. */
  get texts(): string[] {
    return allViews(this.frame.windows.at(-1)!.root).flatMap((view) => textOf(view) ?? []);
  }

  play(...steps: InputStep[]): this {
    for (const step of steps) this.run.play(step);
    const update = this.run.update();
    if (update.ending?.kind === 'internal') throw new Error(update.ending.message);
    this.frame = update.frame ?? this.frame;
    this.ending = update.ending;
    this.nextWork = update.nextWork;
    this.log.push(...update.log);
    return this;
  }

  wait(millis: number): this {
    return this.play({ kind: 'wait', millis });
  }

  /** As the keyboard does, so that no time passes. */
  click(text = 'Go'): this {
    const view = allViews(this.frame.windows.at(-1)!.root).find((each) => textOf(each) === text);
    return this.play({ kind: 'activate', view: view!.key, long: false });
  }
}
