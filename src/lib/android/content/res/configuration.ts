import { constant, java, javaClass } from '../../../java/runtime/core/declare';
import { JavaObject } from '../../../java/runtime/lang/object';
import { PHONE, type Screen } from '../../../resources/model/qualifiers';

@javaClass('public final class android.content.res.Configuration implements Parcelable')
export class Configuration extends JavaObject {
  @constant static readonly ORIENTATION_UNDEFINED = 0;
  @constant static readonly ORIENTATION_PORTRAIT = 1;
  @constant static readonly ORIENTATION_LANDSCAPE = 2;
  @constant static readonly UI_MODE_TYPE_NORMAL = 0x01;
  @constant static readonly UI_MODE_NIGHT_MASK = 0x30;
  @constant static readonly UI_MODE_NIGHT_UNDEFINED = 0x00;
  @constant static readonly UI_MODE_NIGHT_NO = 0x10;
  @constant static readonly UI_MODE_NIGHT_YES = 0x20;

  @java('public int orientation') orientation: number;
  @java('public int screenWidthDp') screenWidthDp: number;
  @java('public int screenHeightDp') screenHeightDp: number;
  @java('public int smallestScreenWidthDp') smallestScreenWidthDp = PHONE.shortSide;
  @java('public int densityDpi') densityDpi = PHONE.density;
  @java('public float fontScale') fontScale = 1;
  @java('public int uiMode') uiMode = Configuration.UI_MODE_TYPE_NORMAL | Configuration.UI_MODE_NIGHT_NO;

  constructor({ landscape }: Screen = { landscape: false }) {
    super();
    this.orientation = landscape ? Configuration.ORIENTATION_LANDSCAPE : Configuration.ORIENTATION_PORTRAIT;
    this.screenWidthDp = landscape ? PHONE.longSide : PHONE.shortSide;
    this.screenHeightDp = landscape ? PHONE.shortSide : PHONE.longSide;
  }

  @java('public boolean isNightModeActive()')
  isNightModeActive(): boolean {
    return (this.uiMode & Configuration.UI_MODE_NIGHT_MASK) === Configuration.UI_MODE_NIGHT_YES;
  }
}
