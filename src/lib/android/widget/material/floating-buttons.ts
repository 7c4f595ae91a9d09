import { constant, java } from '../../../java/runtime/core/declare';
import '../../animation';
import { lambda } from '../../../java/runtime/core/lambda';
import type { CharSequenceValue } from '../../../java/runtime/lang/char-sequence';
import { Runnable } from '../../../java/runtime/lang/runnable';
import type { Context } from '../../content/context';
import { ColorStateList } from '../../content/res/color-state-list';
import type { StyledAttributes } from '../../content/res/styled-attributes';
import type { Insets } from '../../frame/picture';
import { addDrawing, addSemantics, type ViewDraft } from '../../frame/view-draft';
import { systemLog } from '../../system/trace';
import { Gravity } from '../../view/gravity';
import { resolveSize } from '../../view/measure-spec';
import { View } from '../../view/view';
import { MaterialButton, materialClass } from '../app-compat';
import type { Floating } from '../coordinator/floating';
import { ImageButton } from '../image-button';
import { evenInsets, Surface } from '../parts/surface';
import { ScaleType } from '../scale-type';
import { designOf, requireTheme, themeColor } from './design';

const SIZES = { normal: 56, mini: 40, touchTarget: 48, icon: 24 };
const ELEVATION = 6;
const SHADOW_ROOM = evenInsets(12, 18);
const ROUND = 1000;
const SHOW_MILLIS = 200n;

const LOOKS = {
  compat: { fill: 'colorAccent', ink: undefined, radius: ROUND },
  material2: { fill: 'app:colorSecondary', ink: 'app:colorOnSecondary', radius: ROUND },
  material3: { fill: 'app:colorPrimaryContainer', ink: 'app:colorOnPrimaryContainer', radius: 16 },
};

function surfaceFor(context: Context): Surface {
  const { fill, radius } = LOOKS[designOf(context)];
  const color = ColorStateList.valueOf(themeColor(context, fill));
  return new Surface().reshape({ color, radius, ripple: themeColor(context, 'colorControlHighlight') });
}

function inkFor(context: Context): ColorStateList | null {
  const { ink } = LOOKS[designOf(context)];
  return ink ? ColorStateList.valueOf(themeColor(context, ink)) : null;
}

/** Grows a button into sight, or shrinks it until it is gone. Before its first layout that takes no time. */
function popInOrOut(button: View, isShowing: boolean): void {
  const scale = Number(isShowing);
  const finish = (): void => button.setVisibility(isShowing ? View.VISIBLE : View.GONE);
  if (isShowing || !button.isLaidOut()) finish();
  const animator = button.animate().setDuration(button.isLaidOut() ? SHOW_MILLIS : 0n);
  animator.cancel();
  animator.scaleX(scale).scaleY(scale);
  if (!isShowing) animator.withEndAction(lambda(Runnable, 'run', finish));
}

@materialClass('floatingactionbutton.FloatingActionButton', 'ImageButton')
export class FloatingActionButton extends ImageButton implements Floating {
  @constant static readonly SIZE_AUTO = -1;
  @constant static readonly SIZE_NORMAL = 0;
  @constant static readonly SIZE_MINI = 1;

  protected override readonly isAppCompat = true;
  private surface = new Surface();
  private size: number = FloatingActionButton.SIZE_AUTO;
  private customSize = 0;
  private iconSize = SIZES.icon;
  private makesRoomForShadow = false;
  private isHiding = false;

  protected override readAttributes(attributes: StyledAttributes): void {
    requireTheme(this.context, 'AppCompat');
    super.readAttributes(attributes);
    super.setBackgroundDrawable((this.surface = surfaceFor(this.context)));
    if (!attributes.mentions('app:tint')) this.setImageTintList(inkFor(this.context) ?? attributes.colors('tint'));
    this.setElevation(attributes.exactDimension('app:elevation', ELEVATION));
    this.size = attributes.integer('app:fabSize', this.size);
    const ownSize = designOf(this.context) === 'material3' ? SIZES.normal : 0;
    this.customSize = attributes.dimension('app:fabCustomSize', ownSize);
    this.iconSize = attributes.dimension('app:maxImageSize', this.iconSize);
    this.makesRoomForShadow = attributes.boolean('app:useCompatPadding', false);
  }

  get shadowRoom(): Insets {
    return this.surface.shape.insets;
  }

  private get diameter(): number {
    return this.customSize || (this.size === FloatingActionButton.SIZE_MINI ? SIZES.mini : SIZES.normal);
  }

  override setBackgroundDrawable(): void {
    systemLog('I', 'FloatingActionButton', 'Setting a custom background is not supported.');
  }

  @java('public int getSize()')
  getSize(): number {
    return this.size;
  }

  @java('public void setSize(int size)')
  setSize(size: number): void {
    this.size = size;
    this.customSize = 0;
    this.requestLayout();
  }

  @java('public void show()')
  show(): void {
    this.isHiding = false;
    popInOrOut(this, true);
  }

  @java('public void hide()')
  hide(): void {
    if (this.isOrWillBeHidden()) return;
    this.isHiding = true;
    popInOrOut(this, false);
  }

  override setVisibility(visibility: number): void {
    this.isHiding = false;
    super.setVisibility(visibility);
  }

  @java('public boolean isOrWillBeShown()')
  isOrWillBeShown(): boolean {
    return this.isVisible && !this.isHiding;
  }

  @java('public boolean isOrWillBeHidden()')
  isOrWillBeHidden(): boolean {
    return !this.isOrWillBeShown();
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    const { diameter } = this;
    const shortfall = designOf(this.context) === 'compat' ? 0 : Math.max(0, SIZES.touchTarget - diameter);
    const insets = this.makesRoomForShadow ? SHADOW_ROOM : evenInsets(shortfall >> 1);
    const side = Math.min(resolveSize(diameter, widthSpec), resolveSize(diameter, heightSpec));
    const around = (diameter - this.iconSize) >> 1;
    this.surface.reshape({ insets });
    this.padding = evenInsets(insets.left + around, insets.top + around);
    this.setMeasuredDimension(side + insets.left + insets.right, side + insets.top + insets.bottom);
  }

  protected override describeContent(draft: ViewDraft): void {
    addSemantics(draft, { role: 'button', label: draft.semantics?.label ?? draft.id });
    draft.clip = this.shadowRoom;
    draft.cornerRadius = this.surface.shape.radius;
    const icon = this.getDrawable();
    if (!icon) return;
    const room = { ...this.padding, width: this.iconSize, height: this.iconSize };
    const size = { width: Math.max(icon.getIntrinsicWidth(), 1), height: Math.max(icon.getIntrinsicHeight(), 1) };
    addDrawing(draft, ScaleType.FIT_CENTER.place(size, room), this.pictureOf(icon, this.getImageTintList()));
  }
}

const EXTENDED = { minWidth: 120, iconPadding: 12, endPadding: 20 };

@materialClass('floatingactionbutton.ExtendedFloatingActionButton', 'MaterialButton')
export class ExtendedFloatingActionButton extends MaterialButton implements Floating {
  readonly shadowRoom = evenInsets(0);
  protected override iconSize = SIZES.icon;
  /** Kept here while the button has shrunk to its icon. */
  private hiddenText: CharSequenceValue | undefined;

  protected override readAttributes(attributes: StyledAttributes): void {
    requireTheme(this.context, 'MaterialComponents');
    super.readAttributes(attributes);
    const ink = inkFor(this.context);
    this.setBackground(surfaceFor(this.context));
    this.setBackgroundTintList(attributes.colors('app:backgroundTint'));
    if (ink && attributes.find('textColor')?.name?.endsWith('_material')) this.setTextColors(ink);
    this.setCompoundDrawableTintList(attributes.colors('app:iconTint') ?? ink);
    this.setCompoundDrawablePadding(EXTENDED.iconPadding);
    this.setElevation(attributes.exactDimension('app:elevation', ELEVATION));
    this.setGravity(Gravity.CENTER_VERTICAL | Gravity.START);
    this.iconSize = SIZES.icon;
    this.setIcon(attributes.drawable('app:icon'));
    this.takeShape();
  }

  private takeShape(): void {
    const height = designOf(this.context) === 'material3' ? SIZES.normal : SIZES.touchTarget;
    const side = this.isExtended() ? height : SIZES.normal;
    const start = (side - SIZES.icon) >> 1;
    const width = this.isExtended() ? EXTENDED.minWidth : side;
    this.setPadding(start, 0, this.isExtended() ? EXTENDED.endPadding : start - EXTENDED.iconPadding, 0);
    this.setMinWidth(width);
    this.setMinimumWidth(width);
    this.setMinHeight(side);
  }

  @java('public final boolean isExtended()')
  isExtended(): boolean {
    return this.hiddenText === undefined;
  }

  @java('public void shrink()')
  shrink(): void {
    if (!this.isExtended() || !this.sideDrawables.left) return;
    this.hiddenText = this.getText();
    this.setText('');
    this.takeShape();
  }

  @java('public void extend()')
  extend(): void {
    if (this.hiddenText === undefined) return;
    this.setText(this.hiddenText);
    this.hiddenText = undefined;
    this.takeShape();
  }

  @java('public void show()')
  show(): void {
    popInOrOut(this, true);
  }

  @java('public void hide()')
  hide(): void {
    popInOrOut(this, false);
  }

  protected override describeContent(draft: ViewDraft): void {
    super.describeContent(draft);
    if (this.hiddenText) addSemantics(draft, { label: String(this.hiddenText) });
    draft.clip = this.shadowRoom;
    draft.cornerRadius = LOOKS[designOf(this.context)].radius;
  }
}
