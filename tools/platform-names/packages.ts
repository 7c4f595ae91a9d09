// Which packages are indexed, and how closely. A name that ends in `.*` includes the packages below it.

function within(root: string, names: string): string[] {
  return names
    .trim()
    .split(/\s+/)
    .map((name) => `${root}.${name}`);
}

/** Packages that an app can compile against. */
const PUBLISHED = [
  'android',
  ...within(
    'android',
    `accessibilityservice accounts animation annotation app app.admin app.assist app.backup app.job app.role
     app.usage appwidget bluetooth bluetooth.le companion content content.pm content.res database database.sqlite
     gesture graphics graphics.drawable.* graphics.fonts graphics.pdf graphics.text hardware hardware.biometrics
     hardware.camera2 hardware.camera2.params hardware.display hardware.fingerprint hardware.input hardware.usb
     inputmethodservice location media media.audiofx media.browse media.midi media.projection media.session
     net net.http net.nsd net.wifi net.wifi.p2p nfc nfc.tech opengl os os.storage preference print print.pdf provider
     renderscript sax security security.keystore service.notification service.quicksettings service.wallpaper
     speech speech.tts system telecom telephony text.* transition util view view.accessibility view.animation
     view.autofill view.inputmethod view.textclassifier view.textservice webkit widget window
     icu.lang icu.math icu.number icu.text icu.util
     adservices.* app.appsearch.* app.blob app.people app.sdksandbox app.slice credentials drm hardware.lights
     health.connect.* media.effect media.metrics media.tv.* mtp net.eap net.ipsec.ike net.rtp net.sip net.ssl net.vcn
     net.wifi.aware net.wifi.hotspot2 net.wifi.rtt nfc.cardemulation os.ext os.health os.strictmode printservice
     se.omapi security.identity service.autofill service.carrier service.chooser service.controls.* service.credentials
     service.dreams service.media service.textservice service.voice service.vr telephony.cdma telephony.data
     telephony.emergency telephony.euicc telephony.gsm telephony.ims telephony.mbms view.contentcapture
     view.displayhash view.inspector view.translation widget.inline`,
  ),
  ...within(
    'java',
    `io lang lang.annotation lang.invoke lang.ref lang.reflect math net nio nio.channels nio.charset nio.file
     nio.file.attribute security.* sql text time.* util util.concurrent.* util.function util.jar util.logging
     util.prefs util.random util.regex util.stream util.zip`,
  ),
  ...within('javax', 'crypto.* net.* security.auth.* security.cert sql xml.*'),
  ...within('org', 'json w3c.dom xml.sax.* xmlpull.v1'),
  'androidx.*',
  'com.google.android.material.*',
];

/** Packages whose classes are indexed with their supertypes and members. */
const EVERYDAY = [
  'android',
  'org.json',
  ...within(
    'java',
    `io lang math text time time.format time.temporal util util.concurrent util.concurrent.atomic
     util.concurrent.locks util.function util.regex util.stream`,
  ),
  ...within(
    'android',
    `animation app content content.res database database.sqlite graphics graphics.drawable net os text text.format
     text.method text.style util view view.animation view.inputmethod widget`,
  ),
  ...within(
    'androidx',
    `activity activity.result.* appcompat.app appcompat.view appcompat.widget cardview.widget constraintlayout.widget
     core.app core.content core.content.res core.graphics core.view core.widget cursoradapter.widget fragment.app
     lifecycle loader.*`,
  ),
  ...within(
    'com.google.android.material',
    'appbar button card checkbox chip dialog floatingactionbutton snackbar switchmaterial textfield textview',
  ),
];

function anyOf(patterns: string): RegExp {
  return new RegExp(`^(${patterns.trim().split(/\s+/).join('|').replaceAll('*', '.*')})$`);
}

/** These everyday packages are mostly system services and hidden classes, so only some of each is indexed closely. */
const EVERYDAY_CLASSES: Partial<Record<string, RegExp>> = {
  'android.app': anyOf(
    'ActionBar *Activity Application *Dialog *Fragment Fragment* LoaderManager *Service SearchManager',
  ),
  'android.content': anyOf(`*Exception *Loader BroadcastReceiver Clip* Component* ContentProvider ContentResolver
    ContentUris ContentValues Context ContextWrapper DialogInterface Intent SharedPreferences UriMatcher`),
  'android.graphics': anyOf(`Bitmap BitmapFactory Canvas Color ColorFilter Insets LinearGradient Matrix Paint Path
    PixelFormat Point* PorterDuff* Rect* Typeface`),
  'android.net': anyOf('Uri'),
  'android.os': anyOf(`*Exception AsyncTask *Bundle Build CancellationSignal CountDownTimer Handler HandlerThread Looper
    Message MessageQueue Parcel Parcelable Process StrictMode SystemClock`),
  'android.util': anyOf(`*Exception ArrayMap ArraySet AttributeSet Base64 DisplayMetrics Json* Log *SparseArray LruCache
    Pair Patterns Size Sparse*Array StateSet TypedValue Xml`),
  'android.view': anyOf(`*Exception *Menu *MenuItem *Inflater *SavedState ActionMode Choreographer ContextThemeWrapper
    Display GestureDetector Gravity HapticFeedbackConstants KeyEvent MotionEvent View ViewConfiguration ViewGroup
    ViewPropertyAnimator ViewStub ViewTreeObserver Window WindowInsets WindowManager`),
  'android.view.inputmethod': anyOf('EditorInfo InputMethodManager'),
  'androidx.core.app': anyOf('ActivityCompat NavUtils'),
  'androidx.core.view': anyOf('GravityCompat Menu* OnApply* ViewCompat WindowCompat WindowInsetsCompat'),
};

function isAmong(patterns: readonly string[], packageName: string): boolean {
  return patterns.some((pattern) =>
    pattern.endsWith('.*') ? `${packageName}.`.startsWith(pattern.slice(0, -1)) : pattern === packageName,
  );
}

export function isPublishedPackage(packageName: string): boolean {
  return isAmong(PUBLISHED, packageName) && !/\.(internal|impl|constraintlayout\.core)\b/.test(packageName);
}

export function isEverydayClass(packageName: string, nameInPackage: string): boolean {
  const outermost = nameInPackage.split('$')[0];
  const isLibraryResources = outermost === 'R' && packageName !== 'android';
  const isChosen = EVERYDAY_CLASSES[packageName]?.test(outermost) ?? true;
  return isAmong(EVERYDAY, packageName) && isChosen && !isLibraryResources;
}
