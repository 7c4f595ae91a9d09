import { constant, javaClass } from '../../java/runtime/core/declare';
import { JavaObject } from '../../java/runtime/lang/object';

@javaClass('public class android.os.Build')
export class Build extends JavaObject {
  @constant static readonly BRAND = 'generic';
  @constant static readonly DEVICE = 'generic';
  @constant static readonly MANUFACTURER = 'ListLab';
  @constant static readonly MODEL = 'ListLab phone';
}

@javaClass('public static class android.os.Build$VERSION')
export class BuildVersion extends JavaObject {
  @constant static readonly SDK_INT = 34;
  @constant static readonly RELEASE = '14';
}

const API_LEVELS_FROM_1 = `BASE BASE_1_1 CUPCAKE DONUT ECLAIR ECLAIR_0_1 ECLAIR_MR1 FROYO GINGERBREAD GINGERBREAD_MR1
  HONEYCOMB HONEYCOMB_MR1 HONEYCOMB_MR2 ICE_CREAM_SANDWICH ICE_CREAM_SANDWICH_MR1 JELLY_BEAN JELLY_BEAN_MR1
  JELLY_BEAN_MR2 KITKAT KITKAT_WATCH LOLLIPOP LOLLIPOP_MR1 M N N_MR1 O O_MR1 P Q R S S_V2 TIRAMISU UPSIDE_DOWN_CAKE`;

function withApiLevels(codes: object): void {
  API_LEVELS_FROM_1.split(/\s+/).forEach((name, index) => {
    Reflect.set(codes, name, index + 1);
    constant(codes, name);
  });
}

@javaClass('public static class android.os.Build$VERSION_CODES')
@withApiLevels
export class VersionCodes extends JavaObject {}
