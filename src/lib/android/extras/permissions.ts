// The prompt for a permission belongs to another app, so it is logged like any implicit intent and never answered.
import { addsTo, constant, java, javaClass } from '../../java/runtime/core/declare';
import { IllegalArgumentException } from '../../java/runtime/lang/exceptions';
import { JavaObject } from '../../java/runtime/lang/object';
import { Activity } from '../app/activity';
import { ContextCompat } from '../app/compat/helpers';
import '../app/fragment';
import { CompatFragment, PlatformFragment } from '../app/fragment/fragment';
import { Context } from '../content/context';
import { Intent } from '../content/intent';
import { installedApp } from '../system/installed-app';
import { PackageManager } from './components';

const PREFIX = 'android.permission.';
const GRANTED_AT_INSTALL = ['INTERNET', 'ACCESS_NETWORK_STATE', 'VIBRATE', 'WAKE_LOCK'];
const ASKED_FOR = [
  ...['READ_CONTACTS', 'WRITE_CONTACTS', 'CALL_PHONE', 'READ_CALL_LOG', 'READ_PHONE_STATE'],
  ...['SEND_SMS', 'READ_SMS', 'RECEIVE_SMS', 'CAMERA', 'RECORD_AUDIO', 'POST_NOTIFICATIONS'],
  ...['ACCESS_FINE_LOCATION', 'ACCESS_COARSE_LOCATION', 'READ_CALENDAR', 'WRITE_CALENDAR'],
  ...['READ_EXTERNAL_STORAGE', 'WRITE_EXTERNAL_STORAGE', 'READ_MEDIA_IMAGES', 'READ_MEDIA_AUDIO', 'READ_MEDIA_VIDEO'],
];

@javaClass('public final class android.Manifest')
export class Manifest extends JavaObject {}

class PermissionNames extends JavaObject {}
for (const name of [...GRANTED_AT_INSTALL, ...ASKED_FOR]) {
  Object.defineProperty(PermissionNames, name, { value: PREFIX + name });
  constant(PermissionNames, name);
}
javaClass('public static final class android.Manifest$permission')(PermissionNames);

@addsTo(PackageManager)
export class Verdicts extends JavaObject {
  @constant static readonly PERMISSION_GRANTED = 0;
  @constant static readonly PERMISSION_DENIED = -1;
}

@addsTo(Context)
export class CheckingContext extends JavaObject {
  @java('public int checkSelfPermission(String permission)')
  checkSelfPermission(permission: string | null): number {
    return verdictOn(permission);
  }
}

@addsTo(ContextCompat)
export class CheckingHelper extends JavaObject {
  @java('public static int checkSelfPermission(Context context, String permission)')
  static checkSelfPermission(_context: Context | null, permission: string | null): number {
    return verdictOn(permission);
  }
}

@addsTo(Activity)
@addsTo(PlatformFragment)
@addsTo(CompatFragment)
export abstract class Requester extends JavaObject {
  abstract startActivity(intent: Intent): void;

  @java('public final void requestPermissions(String[] permissions, int requestCode)')
  requestPermissions(permissions: string[] | null): void {
    this.startActivity(promptFor(permissions));
  }

  @java('public void onRequestPermissionsResult(int requestCode, String[] permissions, int[] grantResults)')
  onRequestPermissionsResult(): void {}

  /** Nothing has ever been refused. */
  @java('public boolean shouldShowRequestPermissionRationale(String permission)')
  shouldShowRequestPermissionRationale(): boolean {
    return false;
  }
}

@javaClass('public class androidx.core.app.ActivityCompat extends ContextCompat')
export class ActivityCompat extends ContextCompat {
  @java('public static void requestPermissions(Activity activity, String[] permissions, int requestCode)')
  static requestPermissions(activity: Activity, permissions: string[] | null): void {
    activity.startActivity(promptFor(permissions));
  }

  @java('public static boolean shouldShowRequestPermissionRationale(Activity activity, String permission)')
  static shouldShowRequestPermissionRationale(): boolean {
    return false;
  }

  @java('public static void finishAffinity(Activity activity)')
  static finishAffinity(activity: Activity): void {
    activity.finishAffinity();
  }
}

function verdictOn(permission: string | null): number {
  if (permission === null) throw new IllegalArgumentException('permission is null');
  const isDeclared = installedApp().manifest.permissions.includes(permission);
  const isGranted = isDeclared && GRANTED_AT_INSTALL.includes(permission.slice(PREFIX.length));
  return isGranted ? Verdicts.PERMISSION_GRANTED : Verdicts.PERMISSION_DENIED;
}

function promptFor(permissions: string[] | null): Intent {
  if (!permissions?.length) throw new IllegalArgumentException('permission cannot be null or empty');
  return new Intent().setAction('android.content.pm.action.REQUEST_PERMISSIONS');
}
