// The back stack: which activity is on top, and the order of the lifecycle calls when that changes.
import { messageText } from '../../diagnostics/catalogue';
import { perRun, spendFuel } from '../../java/runtime/core/machine';
import { stopRun } from '../../java/runtime/threads/limits';
import type { ActivityDeclaration } from '../../resources/model/manifest';
import { ActivityNotFoundException, Intent } from '../content/intent';
import type { Bundle } from '../os/bundle';
import { uptime } from '../system/clock';
import { cursors } from '../database/parts';
import { display } from '../system/display';
import { install, installedApp, type AppPackage } from '../system/installed-app';
import { mainQueue } from '../system/main-thread';
import { systemLog, trace } from '../system/trace';
import { windowStack } from '../system/window-stack';
import type { Activity } from './activity';
import { ActivityRecord, instantiate } from './activity-record';
import { activityRequests, type StartRequest } from './activity-requests';
import { Application } from './application';
import { BaseContext } from './base-context';

const FUEL_PER_MESSAGE = 500;
const MOST_ACTIVITIES = 100;

export class ActivityStack {
  appLabel = '';
  private application!: Application;
  private records: ActivityRecord[] = [];

  get top(): Activity | undefined {
    return this.records.at(-1)?.activity;
  }

  get bottom(): Activity | undefined {
    return this.records[0]?.activity;
  }

  /** The topmost activity that fills the screen. */
  get filling(): Activity | undefined {
    return this.records.findLast(({ activity }) => !activity.getWindow().isFloating())?.activity;
  }

  launch(appPackage: AppPackage): void {
    install(appPackage);
    const { manifest } = appPackage;
    const launcher = manifest.activities.find(({ isLauncher }) => isLauncher) ?? stopRun('nothing-to-run');
    this.appLabel = installedApp().labelText(manifest.label) ?? manifest.packageName;
    this.createApplication(manifest.applicationClass);
    const intent = new Intent().setAction(Intent.ACTION_MAIN).addCategory(Intent.CATEGORY_LAUNCHER);
    intent.setClassName(manifest.packageName, launcher.className).addFlags(Intent.FLAG_ACTIVITY_NEW_TASK);
    this.open(launcher, { intent });
  }

  /** Does one thing that the app has asked for. Returns false if there was none. */
  followRequest(): boolean {
    const top = this.records.at(-1);
    const request = top && activityRequests().shift();
    if (request) this.start(top, request);
    else if (top?.activity.isFinishing()) this.finishTop();
    else if (top?.activity.wantsToBeRecreated) this.recreateTop(() => {});
    else return false;
    return true;
  }

  /** The learner turns the phone. An activity can refuse to turn, or to be recreated for it. */
  turn(): void {
    const top = this.records.at(-1);
    if (!top || top.declaration.screenOrientation) return;
    if (!top.declaration.handlesRotation) return this.rotate();
    this.flipDisplay();
    top.activity.onConfigurationChanged(installedApp().resources.getConfiguration());
  }

  /** Recreates the top activity in the other orientation. */
  rotate(): void {
    if (!this.top) return;
    this.recreateTop(() => {
      this.flipDisplay();
      runDueMessages();
    });
  }

  private createApplication(className: string | undefined): void {
    this.application = className ? instantiate(className, Application, `application ${className}`) : new Application();
    this.application.attachBaseContext(new BaseContext(this.application, this.application));
    this.offerProviders(this.application);
    this.application.onCreate();
  }

  private offerProviders(application: Application): void {
    for (const { className, authorities } of installedApp().manifest.providers) {
      const { contentResolver, ContentProvider } = cursors.loaded;
      contentResolver().offer(authorities, application, () =>
        instantiate(className, ContentProvider, `provider ${className}`),
      );
    }
  }

  private flipDisplay(): void {
    display().isLandscape = !display().isLandscape;
    for (const { activity } of this.records) {
      for (const root of windowStack().ownedBy(activity)) root.requestLayout();
    }
  }

  private open(
    declaration: ActivityDeclaration,
    { intent, requestCode }: StartRequest,
    predecessor?: { readonly state: Bundle; readonly activity: Activity },
  ): void {
    if (this.records.length >= MOST_ACTIVITIES) stopRun('too-many-activities', MOST_ACTIVITIES);
    const record = new ActivityRecord(this.application, declaration, intent, requestCode);
    this.records.push(record);
    if (predecessor) record.activity.retained = predecessor.activity.retained;
    record.create(predecessor?.state ?? null);
    record.resume();
  }

  private start(from: ActivityRecord, request: StartRequest): void {
    const { intent } = request;
    if (!intent.component) {
      trace({ kind: 'implicit-intent', action: intent.getAction() });
      return systemLog('W', 'ListLab', messageText('no-other-apps', intent.toString()));
    }
    const declaration = declarationOf(intent.component);
    from.pause();
    if (from.declaration.leavesNoHistory && from.declaration !== declaration) from.activity.finish();
    const reused = this.reusedBy(intent, declaration);
    const leaving = this.takeOff(reused ? this.records.indexOf(reused) + 1 : this.clearedBy(intent, declaration));
    if (reused) reused.resumeWith(intent);
    else this.open(declaration, request);
    for (const record of leaving) record.destroy();
    if (!leaving.includes(from) && from !== reused && !this.top!.getWindow().isFloating()) from.stopAndSave();
  }

  /** The living activity that takes the intent in place of a new one. */
  private reusedBy(intent: Intent, target: ActivityDeclaration): ActivityRecord | undefined {
    const record = this.records.findLast(
      ({ declaration, activity }) => declaration === target && !activity.isFinishing(),
    );
    if (intent.hasFlag(Intent.FLAG_ACTIVITY_CLEAR_TASK) || this.top!.finishesOthersToo) return undefined;
    if (target.launchMode === 'singleTask') return record;
    const isSingleTop = target.launchMode === 'singleTop' || intent.hasFlag(Intent.FLAG_ACTIVITY_SINGLE_TOP);
    const reachesTop = record === this.records.at(-1) || intent.hasFlag(Intent.FLAG_ACTIVITY_CLEAR_TOP);
    return isSingleTop && reachesTop ? record : undefined;
  }

  /** The index from which an intent's flags clear the stack. */
  private clearedBy(intent: Intent, target: ActivityDeclaration): number {
    if (intent.hasFlag(Intent.FLAG_ACTIVITY_CLEAR_TASK)) return 0;
    const index = this.records.findLastIndex(({ declaration }) => declaration === target);
    return intent.hasFlag(Intent.FLAG_ACTIVITY_CLEAR_TOP) && index >= 0 ? index : this.records.length;
  }

  /** Takes off the activities from that index up, and any others that are finishing. The top one comes first. */
  private takeOff(firstIndex: number): ActivityRecord[] {
    const clearsAll = this.top!.finishesOthersToo;
    const leaving = this.records.filter(
      ({ activity }, index) => clearsAll || index >= firstIndex || activity.isFinishing(),
    );
    this.records = this.records.filter((record) => !leaving.includes(record));
    for (const { activity } of leaving) activity.wantsToFinish = true;
    return leaving.reverse();
  }

  private finishTop(): void {
    const leaving = this.takeOff(this.records.length - 1);
    const [done] = leaving;
    done.pause();
    const revealed = this.records.at(-1);
    if (revealed) {
      revealed.restart();
      if (done.requestCode !== undefined) revealed.takeResult(done.requestCode, done.activity.result);
      revealed.resume();
    }
    for (const record of leaving) record.destroy();
  }

  private recreateTop(betweenLives: () => void): void {
    const old = this.records.pop()!;
    old.activity.isBeingRecreated = true;
    old.pause();
    const state = old.stopAndSave();
    old.destroy();
    betweenLives();
    this.open(
      old.declaration,
      { intent: old.activity.getIntent() ?? new Intent(), requestCode: old.requestCode },
      { state, activity: old.activity },
    );
  }
}

/** In the recordings, what an activity posts as it is rotated away runs before the next one is made. */
function runDueMessages(): void {
  for (let work = mainQueue().takeDue(uptime()); work; work = mainQueue().takeDue(uptime())) {
    spendFuel(FUEL_PER_MESSAGE);
    work.run?.();
  }
}

function declarationOf({ packageName, className }: NonNullable<Intent['component']>): ActivityDeclaration {
  const declaration = installedApp().manifest.activities.find((activity) => activity.className === className);
  if (declaration) return declaration;
  throw new ActivityNotFoundException(
    `Unable to find explicit activity class {${packageName}/${className}}; have you declared this activity in your ` +
      'AndroidManifest.xml, or does your intent not match its declared <intent-filter>?',
  );
}

export const activityStack = perRun(() => new ActivityStack());
