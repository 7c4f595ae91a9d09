import { runCase } from '../../../src/lib/device/case/run-case';
import type { ProjectFiles } from '../../../src/lib/device/files';

export const XMLNS =
  'xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto"';
export const SIZE = 'android:layout_width="match_parent" android:layout_height="wrap_content"';
export const MAIN = 'java/com/ada/shop/MainActivity.java';

export function activity(onCreate: string, { imports = '', members = '' } = {}): string {
  return `package com.ada.shop;
import android.widget.*; import android.view.*; import java.util.*; ${imports}
public class MainActivity extends android.app.Activity {
  @Override protected void onCreate(android.os.Bundle state) {
    super.onCreate(state);
    ${onCreate}
  }
  ${members}
}
`;
}

export function layout(children: string): string {
  return `<LinearLayout ${XMLNS} ${SIZE} android:orientation="vertical">\n${children}\n</LinearLayout>\n`;
}

export interface Outcome {
  readonly lines: string[];
  /** Each as `path:line: message`. */
  readonly said: string[];
}

export async function run(files: ProjectFiles, steps = ''): Promise<Outcome> {
  const { transcript, diagnostics = [] } = await runCase({ about: '', files, steps, transcript: undefined });
  return {
    lines: transcript.split('\n').slice(0, -1),
    said: diagnostics.map(({ path, line, message }) => `${path}:${line}: ${message}`),
  };
}
