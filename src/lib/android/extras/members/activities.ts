import { addsTo, java } from '../../../java/runtime/core/declare';
import { JavaObject } from '../../../java/runtime/lang/object';
import { Activity } from '../../app/activity';
import { activityStack } from '../../app/activity-stack';
import { NavUtils } from '../../app/compat/helpers';
import { Intent } from '../../content/intent';
import type { Cursor } from '../../database/cursor';
import type { Uri } from '../../net/uri';

@addsTo(Activity)
export class ActivityMembers extends Activity {
  @java('public boolean isTaskRoot()')
  isTaskRoot(): boolean {
    return activityStack().bottom === this;
  }

  @java('public void finishAfterTransition()')
  finishAfterTransition(): void {
    this.finish();
  }

  @java('public boolean navigateUpTo(Intent upIntent)')
  navigateUpTo(upIntent: Intent): boolean {
    navigateUp(this, upIntent);
    return true;
  }

  @java('public final Cursor managedQuery(Uri uri, String[] columns, String selection, String[] args, String order)')
  managedQuery(uri: Uri, columns: string[], selection: string, values: string[], order: string): Cursor | null {
    const cursor = this.getContentResolver().query(uri, columns, selection, values, order);
    if (cursor) this.startManagingCursor(cursor);
    return cursor;
  }
}

@addsTo(NavUtils)
export class NavigationMembers extends JavaObject {
  @java('public static void navigateUpTo(Activity activity, Intent upIntent)')
  static navigateUpTo(activity: Activity, upIntent: Intent): void {
    navigateUp(activity, upIntent);
  }
}

function navigateUp(activity: Activity, upIntent: Intent): void {
  activity.startActivity(upIntent.addFlags(Intent.FLAG_ACTIVITY_CLEAR_TOP));
  activity.finish();
}
