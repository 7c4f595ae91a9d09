import { java, javaClass } from '../../../java/runtime/core/declare';
import '../fragment';
import type { Context } from '../../content/context';
import { ColorStateList } from '../../content/res/color-state-list';
import { builtInId } from '../../r';
import { Gravity } from '../../view/gravity';
import { MATCH_PARENT, type LayoutParams } from '../../view/layout-params';
import type { MotionEvent } from '../../view/motion-event';
import { createView, View } from '../../view/view';
import { CoordinatorLayout } from '../../widget/coordinator/coordinator-layout';
import { FrameLayout } from '../../widget/layouts/frame-layout';
import { designOf, themeColor } from '../../widget/material/design';
import { addPart } from '../../widget/parts/assembly';
import { Surface } from '../../widget/parts/surface';
import { AppCompatDialogFragment } from '../fragment/dialog-fragment';
import { clickListener } from '../menu/menu-popup';
import { Window } from '../window/window';
import { AppCompatDialog } from './app-compat-dialog';
import type { Dialog } from './dialog';

const PACKAGE = 'com.google.android.material.bottomsheet';
const ROUND_CORNER = 28;
const WHOLE = { width: MATCH_PARENT, height: MATCH_PARENT };

/** A touch on the sheet never reaches the scrim under it. */
class Sheet extends FrameLayout {
  override onTouchEvent(_event: MotionEvent | null): boolean {
    return true;
  }
}

/** A dialog whose window fills the screen, with the app's content on a sheet at the bottom. */
@javaClass(`public class ${PACKAGE}.BottomSheetDialog extends AppCompatDialog`)
export class BottomSheetDialog extends AppCompatDialog {
  private sheet: Sheet | undefined;
  private closesOnScrim = true;

  @java('public BottomSheetDialog(Context context)')
  @java('public BottomSheetDialog(Context context, int themeId)')
  override initDialog(context: Context | null, styleId = 0): void {
    super.initDialog(context, styleId);
    this.requestWindowFeature(Window.FEATURE_NO_TITLE);
  }

  override setContentView(layoutId: number): void {
    const sheet = this.emptySheet();
    sheet.addView(this.getLayoutInflater().inflate(layoutId, sheet, false));
  }

  override setContent(view: View | null): void {
    this.emptySheet().addView(view);
  }

  override setContentWithParams(view: View | null, params: LayoutParams | null): void {
    this.emptySheet().addViewWithParams(view, params);
  }

  override setCancelable(isCancelable: boolean): void {
    super.setCancelable(isCancelable);
    this.closesOnScrim = isCancelable;
  }

  override setCanceledOnTouchOutside(cancels: boolean): void {
    super.setCanceledOnTouchOutside(cancels);
    this.closesOnScrim = cancels;
  }

  private emptySheet(): Sheet {
    this.sheet ??= this.createSheet();
    this.sheet.removeAllViews();
    return this.sheet;
  }

  private createSheet(): Sheet {
    const context = this.getContext();
    const container = createView(FrameLayout, context);
    container.setId(builtInId('id/container'));
    const coordinator = addPart(container, CoordinatorLayout, { ...WHOLE, id: builtInId('id/coordinator') });
    const scrim = addPart(coordinator, View, { ...WHOLE, id: builtInId('id/touch_outside') });
    scrim.setContentDescription('Close');
    scrim.setOnClickListener(clickListener(() => this.closesOnScrim && this.cancel()));
    const id = builtInId('id/design_bottom_sheet');
    const sheet = addPart(coordinator, Sheet, { id, width: MATCH_PARENT, params: { gravity: Gravity.BOTTOM } });
    sheet.setBackground(surfaceFor(context));
    super.setContent(container);
    this.getWindow().setBackgroundDrawable(null);
    this.getWindow().setLayout(MATCH_PARENT, MATCH_PARENT);
    return sheet;
  }
}

/** Its lower corners lie beyond the screen's edge, so only the upper ones look round. */
function surfaceFor(context: Context): Surface {
  const isRound = designOf(context) === 'material3';
  const color = themeColor(context, isRound ? 'app:colorSurfaceContainerLow' : 'colorBackground');
  const radius = isRound ? ROUND_CORNER : 0;
  const insets = { left: 0, top: 0, right: 0, bottom: -radius };
  return new Surface().reshape({ color: ColorStateList.valueOf(color), radius, insets });
}

@javaClass(`public class ${PACKAGE}.BottomSheetDialogFragment extends AppCompatDialogFragment`, {
  constructors: 'inherited',
})
export class BottomSheetDialogFragment extends AppCompatDialogFragment {
  override onCreateDialog(): Dialog {
    const dialog = new BottomSheetDialog();
    dialog.initDialog(this.getActivity(), this.getTheme());
    return dialog;
  }
}
