package recorder;

import android.graphics.Bitmap;
import android.graphics.Canvas;
import android.util.DisplayMetrics;
import android.view.View;
import android.view.WindowManager.LayoutParams;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.robolectric.RuntimeEnvironment;

/** Saves pictures of the screen when asked to. Windows are centred, and shadows are not drawn. */
final class Photos {
  private static final int SCALE = 2;
  private static final int DIM = 0x99000000;
  private final String prefix = Run.current().photoPrefix;
  private int taken;

  void take(List<View> windows) {
    if (prefix.isEmpty()) return;
    DisplayMetrics display = RuntimeEnvironment.getApplication().getResources().getDisplayMetrics();
    Bitmap bitmap =
        Bitmap.createBitmap(
            display.widthPixels * SCALE, display.heightPixels * SCALE, Bitmap.Config.ARGB_8888);
    Canvas canvas = new Canvas(bitmap);
    canvas.scale(SCALE, SCALE);
    for (View window : windows) {
      if ((((LayoutParams) window.getLayoutParams()).flags & LayoutParams.FLAG_DIM_BEHIND) != 0) {
        canvas.drawColor(DIM);
      }
      canvas.save();
      canvas.translate(
          (display.widthPixels - window.getWidth()) / 2,
          (display.heightPixels - window.getHeight()) / 2);
      window.draw(canvas);
      canvas.restore();
    }
    try (OutputStream file = new FileOutputStream(prefix + "-" + ++taken + ".png")) {
      bitmap.compress(Bitmap.CompressFormat.PNG, 100, file);
    } catch (IOException error) {
      throw new UncheckedIOException(error);
    }
  }
}
