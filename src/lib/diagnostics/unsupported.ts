// What ListLab leaves out as a whole: Kotlin, the network, and libraries. Each is spoken of once, by its plain name.

/** Libraries that tutorials often use, by package. Their classes are not indexed. */
const LIBRARIES = Object.entries({
  'android.arch': 'the Architecture Components',
  'android.databinding': 'data binding',
  'androidx.camera': 'CameraX',
  'androidx.databinding': 'data binding',
  'androidx.gridlayout': 'the AndroidX GridLayout',
  'androidx.legacy': 'the AndroidX legacy library',
  'androidx.localbroadcastmanager': 'LocalBroadcastManager',
  'androidx.multidex': 'MultiDex',
  'androidx.paging': 'the Paging library',
  'androidx.palette': 'the Palette library',
  'androidx.preference': 'the Preference library',
  'androidx.recyclerview': 'RecyclerView',
  'androidx.room': 'Room',
  'androidx.sqlite': 'the AndroidX SQLite library',
  'androidx.test': 'the AndroidX test library',
  'androidx.work': 'WorkManager',
  butterknife: 'Butter Knife',
  'com.airbnb.lottie': 'Lottie',
  'com.android.volley': 'Volley',
  'com.bumptech.glide': 'Glide',
  'com.facebook': 'Facebook’s libraries',
  'com.fasterxml.jackson': 'Jackson',
  'com.firebase': 'Firebase',
  'com.google.android.gms': 'Google Play services',
  'com.google.common': 'Guava',
  'com.google.firebase': 'Firebase',
  'com.google.gson': 'Gson',
  'com.loopj.android': 'Android Async HTTP',
  'com.nostra13.universalimageloader': 'Universal Image Loader',
  'com.squareup.okhttp': 'OkHttp',
  'com.squareup.picasso': 'Picasso',
  dagger: 'Dagger',
  'dmax.dialog': 'Spots Dialog',
  'de.hdodenhof.circleimageview': 'CircleImageView',
  'io.reactivex': 'RxJava',
  'io.realm': 'Realm',
  'javax.inject': 'dependency injection',
  kotlin: 'Kotlin',
  kotlinx: 'Kotlin',
  lombok: 'Lombok',
  okhttp3: 'OkHttp',
  okio: 'OkHttp',
  'org.apache.commons': 'Apache Commons',
  'org.apache.http': 'the network',
  'org.jetbrains.annotations': 'JetBrains’ annotations',
  'org.jsoup': 'jsoup',
  'org.junit': 'JUnit',
  retrofit: 'Retrofit',
  retrofit2: 'Retrofit',
  roboguice: 'RoboGuice',
  rx: 'RxJava',
  'timber.log': 'Timber',
});

/** Simulated in part, but not indexed: any name in them that ListLab lacks is taken to be real. */
const UNINDEXED = ['androidx.navigation', 'androidx.swiperefreshlayout'];

const NETWORK = /^(java\.net\.(?!URI|URL(En|De)coder)|javax\.net\.|android\.net\.(Connectivity|Network|http\.|wifi\.))/;
const OLD_RECYCLER_VIEW =
  /^android\.support\.v7\.widget\.(RecyclerView|\w+LayoutManager|\w+Item(Decoration|Animator)|helper\.)/;
/** As in `com.daimajia.swipe.SwipeLayout`: a domain backwards, and then perhaps a class. */
const REVERSED_DOMAIN =
  /^(com|org|net|dev|app|info|xyz|top|tech|edu|pub|pro|biz|www|libs?|github|mobi|[a-z]{2})(\.[a-z]\w*)+(?=\.[A-Z]|$)/;
/** The phone's own packages of that shape, and where tutorials keep their apps. */
const NOT_A_LIBRARY = [
  'com.google.android.material',
  'com.android',
  'com.example',
  'org.json',
  'org.w3c',
  'org.xml',
  'org.xmlpull',
];

export function isUnindexed(name: string): boolean {
  return UNINDEXED.some((library) => isWithin(name, library));
}

/** Whether a package or a class, named in full, lies within a well-known library. */
export function isWellKnownLibrary(name: string): boolean {
  return LIBRARIES.some(([library]) => isWithin(name, library));
}

/**
 * Whether a name that nothing defines is some library's, and not a slip in naming a class of the app or the phone.
 * A project has no list of its dependencies, so this goes by the name's shape.
 */
export function isLibraryName(name: string, ownPackages: Iterable<string>): boolean {
  const own = [...ownPackages].filter(Boolean);
  if (own.some((packageName) => isWithin(name, packageName))) return false;
  if (isWellKnownLibrary(name)) return true;
  const packageName = REVERSED_DOMAIN.exec(name)?.[0];
  if (!packageName) return false;
  return ![...own.map(ownerOf), ...NOT_A_LIBRARY].some((known) => isNear(startOf(packageName, known), known));
}

/** The plain name of what a class belongs to, if ListLab leaves that out as a whole. */
export function unsupportedWhole(name: string): string | undefined {
  if (NETWORK.test(name)) return 'the network';
  if (OLD_RECYCLER_VIEW.test(name)) return 'RecyclerView';
  const known = LIBRARIES.find(([library]) => isWithin(name, library));
  if (known) return known[1];
  const packageName = REVERSED_DOMAIN.exec(name)?.[0];
  if (!packageName || NOT_A_LIBRARY.some((platform) => isWithin(packageName, platform))) return undefined;
  return `the library ${packageName.split('.').slice(0, 3).join('.')}`;
}

/** Whether at most two letters were dropped, added or changed. */
export function isNear(first: string, second: string, slips = 2): boolean {
  if (first === second) return true;
  if (slips === 0 || Math.abs(first.length - second.length) > slips) return false;
  let same = 0;
  while (first[same] === second[same]) same++;
  return [
    [same + 1, same + 1],
    [same + 1, same],
    [same, same + 1],
  ].some(([left, right]) => isNear(first.slice(left), second.slice(right), slips - 1));
}

function isWithin(name: string, packageName: string): boolean {
  return name === packageName || name.startsWith(`${packageName}.`);
}

/** The part of a package that tells whose it is: `com.ada`, or `com.github.ada`. */
function ownerOf(packageName: string): string {
  return packageName.split('.', /^\w+\.github\./.test(packageName) ? 3 : 2).join('.');
}

/** As many parts of a package as another has. */
function startOf(packageName: string, other: string): string {
  return packageName.split('.', other.split('.').length).join('.');
}
