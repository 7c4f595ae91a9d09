// A case file holds only text, so this app was recorded as a folder, with `--app`.
import { expect, test } from 'vitest';
import { runCase } from '../../../src/lib/device/case/run-case';

const PNG_80_BY_60 =
  'iVBORw0KGgoAAAANSUhEUgAAAFAAAAA8AQMAAADL6a/PAAAAA1BMVEUAgIBxQSaxAAAAD0lEQVQoz2NgGAWjYHABAAKUAAGJaaorAAAAAElFTkSuQmCC';

const ACTIVITY = `package com.example;
import android.graphics.*;
import android.widget.*;
public class MainActivity extends android.app.Activity {
    protected void onCreate(android.os.Bundle state) {
        super.onCreate(state);
        Bitmap photo = BitmapFactory.decodeResource(getResources(), R.drawable.photo);
        Bitmap shape = BitmapFactory.decodeResource(getResources(), R.drawable.box);
        LinearLayout row = new LinearLayout(this);
        for (Bitmap bitmap : new Bitmap[] {photo, Bitmap.createScaledBitmap(photo, 12, 7, true), shape}) {
            ImageView image = new ImageView(this);
            image.setImageBitmap(bitmap);
            row.addView(image);
        }
        setContentView(row);
    }
}
`;

const RECORDED = `> bounds
activity MainActivity "Example"
  LinearLayout [0,0 360x584]
    ImageView [0,0 40x30]
    ImageView [40,0 12x7]
    ImageView [52,0 1x1]
`;

test('a decoded bitmap has its density’s size, can be scaled, and is null for XML', async () => {
  const files = {
    'MainActivity.java': ACTIVITY,
    'res/drawable/box.xml': '<shape />',
    'res/drawable-xhdpi/photo.png': Buffer.from(PNG_80_BY_60, 'base64'),
  };
  expect((await runCase({ files, steps: 'bounds' } as any)).transcript).toBe(RECORDED);
});
