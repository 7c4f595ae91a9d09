// What no transcript shows: how a tween draws its view, and a pull to refresh.
import { describe, expect, test } from 'vitest';
import { allViews, buttonApp, Phone, textOf } from '../device/phone';

describe('a tween that has filled after', () => {
  const ANIMATION = 'android.view.animation';

  async function drawnAfter(construction: string) {
    const phone = await Phone.with(
      buttonApp(`${ANIMATION}.Animation tween = new ${ANIMATION}.${construction};
        tween.setDuration(100);
        tween.setFillAfter(true);
        view.startAnimation(tween);`),
    );
    phone.wait(100).click().wait(300);
    return allViews(phone.frame.windows[0].root).find((view) => textOf(view) === 'Go')!;
  }

  test('keeps its last alpha', async () => {
    expect((await drawnAfter('AlphaAnimation(1, 0.25f)')).alpha).toBe(0.25);
  });

  test('has moved by a share of the view', async () => {
    const { transform } = await drawnAfter('TranslateAnimation(0, 0, 1, 0.5f, 0, 0, 0, 7)');
    expect(transform).toMatchObject({ translationX: 180, translationY: 7 });
  });

  test('scales about the top left corner unless it has a pivot', async () => {
    const aboutCorner = await drawnAfter('ScaleAnimation(1, 0.5f, 1, 1)');
    expect(aboutCorner.transform).toMatchObject({ scaleX: 0.5, translationX: -90 });
    const aboutCentre = await drawnAfter('ScaleAnimation(1, 0.5f, 1, 1, 1, 0.5f, 1, 0.5f)');
    expect(aboutCentre.transform).toMatchObject({ scaleX: 0.5, translationX: 0 });
  });

  test('turns about its pivot', async () => {
    const { transform, width, height } = await drawnAfter('RotateAnimation(0, 180)');
    expect(transform!.translationX).toBeCloseTo(-width);
    expect(transform!.translationY).toBeCloseTo(-height);
  });
});

describe('a SwipeRefreshLayout', () => {
  async function refreshingList(): Promise<Phone> {
    const phone = await Phone.with(
      buttonApp(`var layout = new androidx.swiperefreshlayout.widget.SwipeRefreshLayout(this);
        ListView list = new ListView(this);
        list.setAdapter(new ArrayAdapter<>(this, android.R.layout.simple_list_item_1, new String[50]) {
          @Override public String getItem(int position) { return "Row " + position; }
        });
        layout.addView(list);
        layout.setOnRefreshListener(() -> {
          Log.d("Swipe", "refreshing " + layout.isRefreshing());
          handler.postDelayed(() -> layout.setRefreshing(false), 1000);
        });
        setContentView(layout);`),
    );
    return phone.wait(100).click().wait(100);
  }

  function pull(phone: Phone, distance: number): Phone {
    phone.play({ kind: 'touch', action: 'down', x: 100, y: 200 });
    for (let moved = 10; moved <= distance; moved += 10) {
      phone.play({ kind: 'touch', action: 'move', x: 100, y: 200 + moved }).wait(16);
    }
    return phone.play({ kind: 'touch', action: 'up', x: 100, y: 200 + distance }).wait(100);
  }

  test('refreshes once on a long pull, until the app says that it is done', async () => {
    const phone = pull(pull(await refreshingList(), 200), 200);
    expect(phone.messages).toEqual(['refreshing true']);
    expect(phone.texts).toContain('Refreshing');
    expect(phone.wait(1000).texts).not.toContain('Refreshing');
  });

  test('ignores a short pull, and one that only scrolls the list back', async () => {
    const phone = pull(await refreshingList(), 60);
    phone.play({ kind: 'wheel', x: 100, y: 300, distance: 600 }).wait(500);
    expect(pull(phone, 200).messages).toEqual([]);
  });

  test('can be refreshed from the keyboard', async () => {
    expect((await refreshingList()).click('Refresh').messages).toEqual(['refreshing true']);
  });
});
