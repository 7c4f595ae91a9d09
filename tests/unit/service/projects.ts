// Small projects with a `|` where the cursor is.
import type { Cursor } from '../../../src/lib/device/worker/protocol';

export const PATH = 'MainActivity.java';

const LAYOUT = `<ListView xmlns:android="http://schemas.android.com/apk/res/android" android:id="@+id/planets"
  android:layout_width="match_parent" android:layout_height="match_parent" />`;

export function activity(statements: string, members = ''): string {
  return `package com.example;

import android.app.Activity;
import android.app.AlertDialog;
import android.os.Bundle;
import android.view.View;
import android.widget.*;
import java.util.*;

public class MainActivity extends Activity {
  private ArrayAdapter<String> adapter;
  enum Size { SMALL, LARGE }
  ${members}

  @Override
  protected void onCreate(Bundle state) {
    ListView list = findViewById(R.id.planets);
    List<String> names = new ArrayList<>();
    ${statements}
    state = null;
    int later = 0;
  }

  static int twice(int number) { return 2 * number; }
}`;
}

export function cursorIn(marked: string, otherFiles: Record<string, string> = {}): Cursor {
  const files = { [PATH]: marked.replace('|', ''), 'res/layout/main.xml': LAYOUT, ...otherFiles };
  return { files, path: PATH, offset: marked.indexOf('|') };
}
