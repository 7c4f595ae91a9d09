import { expect, test } from 'vitest';
import { activity, MAIN, run } from './run';
import { png } from './samples';

test('assets are listed, read and shown', async () => {
  const onCreate = `try {
      System.out.println(Arrays.toString(getAssets().list("fruit")));
      System.out.println(new Scanner(getAssets().open("fruit/names.txt")).nextLine());
      System.out.println(Drawable.createFromStream(getAssets().open("fruit/big/fig.png"), null).getIntrinsicWidth());
      System.out.println(android.graphics.BitmapFactory.decodeStream(getAssets().open("fruit/names.txt")));
    } catch (java.io.IOException failure) { throw new RuntimeException(failure); }`;
  const files = {
    [MAIN]: activity(onCreate, { imports: 'import android.graphics.drawable.Drawable;' }),
    'assets/fruit/names.txt': 'Pêche\n',
    'assets/fruit/big/fig.png': png(30, 20),
  };
  expect(await run(files)).toEqual({ lines: ['[big, names.txt]', 'Pêche', '30', 'null'], said: [] });
});
