// Older tutorials import the support library, whose classes moved to AndroidX and Material under the same names.
import { libraryClass } from '../library-symbols';
import type { ClassSymbol } from '../symbols';

const SUCCESSORS = new Map<string, readonly string[]>([
  // Android Studio offers these beside Java's own, whose everyday methods they repeat.
  ['android.icu.text', ['java.text']],
  ['android.icu.util', ['java.util']],
  ['android.support.annotation', ['androidx.annotation']],
  ['android.support.constraint', ['androidx.constraintlayout.widget']],
  ['android.support.v4.app', ['androidx.fragment.app', 'androidx.core.app', 'androidx.loader.app']],
  ['android.support.v4.content', ['androidx.core.content', 'androidx.loader.content']],
  ['android.support.v4.content.res', ['androidx.core.content.res']],
  ['android.support.v4.view', ['androidx.core.view', 'androidx.viewpager.widget']],
  ['android.support.v4.graphics.drawable', ['androidx.core.graphics.drawable']],
  ['android.support.v4.text', ['androidx.core.text']],
  ['android.support.v4.util', ['androidx.collection', 'androidx.core.util']],
  ['android.support.v7.content.res', ['androidx.appcompat.content.res']],
  [
    'android.support.v4.widget',
    [
      'androidx.cursoradapter.widget',
      'androidx.core.widget',
      'androidx.drawerlayout.widget',
      'androidx.swiperefreshlayout.widget',
    ],
  ],
  ['android.support.v7.app', ['androidx.appcompat.app']],
  ['android.support.v7.view', ['androidx.appcompat.view']],
  ['android.support.v7.widget', ['androidx.appcompat.widget', 'androidx.cardview.widget']],
  [
    'android.support.design.widget',
    [
      'androidx.coordinatorlayout.widget',
      'com.google.android.material.appbar',
      'com.google.android.material.bottomnavigation',
      'com.google.android.material.bottomsheet',
      'com.google.android.material.floatingactionbutton',
      'com.google.android.material.navigation',
      'com.google.android.material.snackbar',
      'com.google.android.material.tabs',
      'com.google.android.material.textfield',
    ],
  ],
]);

const OLD_NAMES = new Map([['ActionBarActivity', 'AppCompatActivity']]);

export function successorOf(packageName: string, writtenName: string): ClassSymbol | undefined {
  const name = OLD_NAMES.get(writtenName) ?? writtenName;
  return SUCCESSORS.get(packageName)
    ?.map((successor) => libraryClass(`${successor}.${name}`))
    .find(Boolean);
}
