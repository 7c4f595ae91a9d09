// Inflates and lays out a piece of XML without an app around it.
import '../../../src/lib/android';
import type { Context } from '../../../src/lib/android/content/context';
import { Resources } from '../../../src/lib/android/content/res/resources';
import { LayoutInflater } from '../../../src/lib/android/view/layout-inflater';
import { exactly } from '../../../src/lib/android/view/measure-spec';
import type { View } from '../../../src/lib/android/view/view';
import type { ViewGroup } from '../../../src/lib/android/view/view-group';
import { Machine, type Host } from '../../../src/lib/java/runtime/core/machine';
import type { Files } from '../../../src/lib/resources/read/read-files';
import { compile, NAMESPACES } from '../resources/project';

export const WRAPPED = 'android:layout_width="wrap_content" android:layout_height="wrap_content"';

export function sized(width: number, height: number): string {
  return `android:layout_width="${width}dp" android:layout_height="${height}dp"`;
}

export function layOut(root: View): void {
  root.measure(exactly(360), exactly(640));
  root.layOutAt(0, 0);
}

/** Gives `work` the views of `xml`, and the FrameLayout of the screen's size that holds them. */
export async function withViews<Views extends View[]>(
  xml: string,
  work: (views: Views, root: ViewGroup) => void,
  files: Files = {},
): Promise<void> {
  const { table, diagnostics } = await compile({
    ...files,
    'res/layout/main.xml': `<FrameLayout ${NAMESPACES}>${xml}</FrameLayout>`,
  });
  if (diagnostics.length > 0) throw new Error(diagnostics[0].message);
  new Machine({ uptimeMillis: () => 0 } as Host).enter(() => {
    const resources = Resources.of(table, { landscape: false });
    const theme = resources.newTheme();
    theme.applyStyle(resources.idOf('android:style/Theme.Material.Light'), true);
    const context = { getResources: () => resources, getTheme: () => theme } as Context;
    const root = LayoutInflater.of(context).inflate(resources.idOf('layout/main'), null) as ViewGroup;
    layOut(root);
    work([...root.children] as Views, root);
  });
}
