// A project needs no manifest: one is made from the names of its classes.
import { baseName, type SourceFile } from '../diagnostics/source-file';

const ACTIVITY_FILE = 'Activity.java';
const LAUNCHER_FILTER = `<intent-filter>
  <action android:name="android.intent.action.MAIN" />
  <category android:name="android.intent.category.LAUNCHER" />
</intent-filter>`;

/** Undefined if no class is named as an activity, which makes the project a plain Java program. */
export function defaultManifest(sources: readonly SourceFile[]): string | undefined {
  const launcher = launcherOf(sources);
  if (!launcher) return undefined;
  const family = /(AppCompat|ActionBar)Activity/.test(launcher.text)
    ? '@style/Theme.AppCompat'
    : '@android:style/Theme.Material';
  const activities = sources.filter(isActivity).map((source) => {
    return `<activity android:name="${classNameOf(source)}">${source === launcher ? LAUNCHER_FILTER : ''}</activity>`;
  });
  return `<manifest xmlns:android="http://schemas.android.com/apk/res/android">
    <application android:label="Example" android:theme="${family}.Light.DarkActionBar">
      ${activities.join('\n')}
    </application>
  </manifest>`;
}

/** The package of `R`, unless the manifest names one. */
export function defaultPackage(sources: readonly SourceFile[]): string {
  const source = launcherOf(sources) ?? sources[0];
  return (source && packageOf(source)) ?? '';
}

function launcherOf(sources: readonly SourceFile[]): SourceFile | undefined {
  return sources.find(({ path }) => path.endsWith(`Main${ACTIVITY_FILE}`)) ?? sources.find(isActivity);
}

function isActivity({ path }: SourceFile): boolean {
  return path.endsWith(ACTIVITY_FILE);
}

function packageOf({ text }: SourceFile): string | undefined {
  return /^\s*package\s+([\w.]+)/m.exec(text)?.[1];
}

function classNameOf(source: SourceFile): string {
  const simpleName = baseName(source.path).replace(/\.java$/, '');
  return [packageOf(source), simpleName].filter(Boolean).join('.');
}
