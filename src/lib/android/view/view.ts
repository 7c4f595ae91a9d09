import { constant, java, javaClass } from '../../java/runtime/core/declare';
import { requireReceiver } from '../../java/runtime/core/nulls';
import { typeInfoOf } from '../../java/runtime/core/type-info';
import type { CharSequenceValue } from '../../java/runtime/lang/char-sequence';
import { identityHashCode } from '../../java/runtime/lang/object';
import type { Context } from '../content/context';
import { styledAttributes, type StyledAttributes } from '../content/res/styled-attributes';
import { addSemantics, type ViewDraft } from '../frame/view-draft';
import type { ViewFrame } from '../frame/view-frame';
import type { AttributeSet } from '../util/attribute-set';
import { FOCUS_DOWN, FOCUSABLE, FOCUSABLE_AUTO, NOT_FOCUSABLE } from './layers/view-focus';
import { ViewHints } from './layers/view-hints';
import { NO_ID } from './layers/view-node';
import type { LayoutInflater } from './layout-inflater';
import * as measuring from './measure-spec';
import type { ViewGroup } from './view-group';
import { typeNameOf } from './view-tracing';
import { GONE, INVISIBLE, VISIBLE } from './visibility';

/** A stretch of a view's height. */
export interface Band {
  readonly top: number;
  readonly bottom: number;
}

/** Twice the screen's height. */
const TALL = 1280;

/**
 * View is built in layers, each a class in `layers/` with one job: node, posting, bounds, measuring, spacing, state,
 * backdrop, transform, focus, touch, saving and hints. This top one constructs it and describes it to the page.
 */
@javaClass('public class android.view.View')
export class View extends ViewHints {
  @constant static readonly NO_ID = NO_ID;
  @constant static readonly VISIBLE: number = VISIBLE;
  @constant static readonly INVISIBLE: number = INVISIBLE;
  @constant static readonly GONE: number = GONE;
  @constant static readonly NOT_FOCUSABLE = NOT_FOCUSABLE;
  @constant static readonly FOCUSABLE = FOCUSABLE;
  @constant static readonly FOCUSABLE_AUTO = FOCUSABLE_AUTO;
  @constant static readonly FOCUS_LEFT = 0x11;
  @constant static readonly FOCUS_UP = 0x21;
  @constant static readonly FOCUS_RIGHT = 0x42;
  @constant static readonly FOCUS_DOWN = FOCUS_DOWN;
  @constant static readonly MEASURED_SIZE_MASK = measuring.MEASURED_SIZE_MASK;
  @constant static readonly MEASURED_STATE_MASK = measuring.MEASURED_STATE_MASK;
  @constant static readonly MEASURED_STATE_TOO_SMALL = measuring.MEASURED_STATE_TOO_SMALL;
  @constant static readonly MEASURED_HEIGHT_STATE_SHIFT = measuring.MEASURED_HEIGHT_STATE_SHIFT;
  @constant static readonly TEXT_ALIGNMENT_INHERIT = 0;
  @constant static readonly TEXT_ALIGNMENT_GRAVITY = 1;
  @constant static readonly TEXT_ALIGNMENT_TEXT_START = 2;
  @constant static readonly TEXT_ALIGNMENT_TEXT_END = 3;
  @constant static readonly TEXT_ALIGNMENT_CENTER = 4;
  @constant static readonly TEXT_ALIGNMENT_VIEW_START = 5;
  @constant static readonly TEXT_ALIGNMENT_VIEW_END = 6;

  /** Changes how the view is drawn, and nothing else, while a tween plays. */
  drawingEffect: ((draft: ViewDraft) => void) | undefined;
  protected describedBand: Band | undefined;
  private contentDescription: CharSequenceValue | null = null;
  private textAlignment: number = View.TEXT_ALIGNMENT_GRAVITY;

  /** All four of Android's constructors, for every kind of view. */
  @java('public View(Context context)')
  @java('public View(Context context, AttributeSet attrs)')
  @java('public View(Context context, AttributeSet attrs, int defStyleAttr)')
  @java('public View(Context context, AttributeSet attrs, int defStyleAttr, int defStyleRes)')
  initView(
    context: Context | null,
    attrs: AttributeSet | null = null,
    styleAttribute: string | number = this.defaultStyle() ?? 0,
    styleId = 0,
  ): void {
    this.context = requireReceiver(context, 'android.content.res.Resources android.content.Context.getResources()');
    this.readAttributes(styledAttributes(this.context, attrs, styleAttribute, styleId));
    this.forceLayout();
    this.isInitialized = true;
  }

  @java('public static View inflate(Context context, int resource, ViewGroup root)')
  static inflate(context: Context | null, layoutId: number, parent: ViewGroup | null): View {
    const method = 'java.lang.Object android.content.Context.getSystemService(java.lang.String)';
    const inflater = requireReceiver(context, method).getSystemService('layout_inflater') as LayoutInflater;
    return inflater.inflateForApp(layoutId, parent);
  }

  /** The theme attribute that names this kind of view's style, such as `buttonStyle`. */
  protected defaultStyle(): string | null {
    return null;
  }

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    this.contentDescription = attributes.string('contentDescription');
    this.textAlignment = attributes.integer('textAlignment', this.textAlignment);
  }

  @java('public CharSequence getContentDescription()')
  getContentDescription(): CharSequenceValue | null {
    return this.contentDescription;
  }

  @java('public void setContentDescription(CharSequence description)')
  setContentDescription(description: CharSequenceValue | null): void {
    this.contentDescription = description;
    this.redescribe();
  }

  @java('public int getTextAlignment()')
  getTextAlignment(): number {
    if (this.textAlignment !== View.TEXT_ALIGNMENT_INHERIT) return this.textAlignment;
    return this.parent?.getTextAlignment() ?? View.TEXT_ALIGNMENT_GRAVITY;
  }

  @java('public void setTextAlignment(int alignment)')
  setTextAlignment(alignment: number): void {
    if (alignment === this.textAlignment) return;
    this.textAlignment = alignment;
    this.requestLayout();
  }

  @java('public void bringToFront()')
  bringToFront(): void {
    this.parent?.bringChildToFront(this);
  }

  /**
   * How the view looks now. It gives the same object for as long as nothing in it has changed. A very tall view
   * describes only the band of itself that is `inSight`.
   */
  describe(inSight?: Band): ViewFrame {
    const band = this.getHeight() > TALL ? inSight : undefined;
    if (band?.top !== this.describedBand?.top || band?.bottom !== this.describedBand?.bottom)
      this.cachedFrame = undefined;
    this.describedBand = band;
    return (this.cachedFrame ??= this.describeAfresh());
  }

  /** A widget adds what it draws, and calls `invalidate` when that changes. */
  protected describeContent(_draft: ViewDraft): void {}

  private describeAfresh(): ViewFrame {
    const draft: ViewDraft = {
      key: this.key,
      type: typeNameOf(this),
      left: this.getLeft(),
      top: this.getTop(),
      width: this.getWidth(),
      height: this.getHeight(),
    };
    const id = this.idName();
    if (id !== undefined) draft.id = id;
    if (this.getScrollX() || this.getScrollY()) draft.scroll = { x: this.getScrollX(), y: this.getScrollY() };
    if (this.contentDescription !== null) addSemantics(draft, { label: this.contentDescription.toString() });
    if (this.isClickable()) addSemantics(draft, { clickable: true });
    if (!this.isEnabled()) addSemantics(draft, { disabled: true });
    this.describeLook(draft);
    this.describeBackdrop(draft);
    this.describeContent(draft);
    this.drawingEffect?.(draft);
    return draft;
  }

  override toString(): string {
    const hash = identityHashCode(this).toString(16);
    const edges = `${this.getLeft()},${this.getTop()}-${this.getRight()},${this.getBottom()}`;
    return `${typeInfoOf(this).binaryName}{${hash} ${this.flagLetters()} ${edges}${this.idLabel()}}`;
  }

  private flagLetters(): string {
    const letter = (isOn: boolean, name: string): string => (isOn ? name : '.');
    const visibility = { [VISIBLE]: 'V', [INVISIBLE]: 'I', [GONE]: 'G' }[this.getVisibility()] ?? '.';
    const abilities = `${letter(this.isFocusable(), 'F')}${letter(this.isEnabled(), 'E')}D..`;
    const clicks = `${letter(this.isClickable(), 'C')}${letter(this.isLongClickable(), 'L')}.`;
    const states = `.${letter(this.isFocused(), 'F')}${letter(this.isSelected(), 'S')}${letter(this.isPressed(), 'P')}`;
    return `${visibility}${abilities}${clicks} ${states}.${letter(this.isActivated(), 'A')}..`;
  }

  private idLabel(): string {
    if (this.getId() === NO_ID) return '';
    const name = this.idName();
    const owner = this.getId() >>> 24 === 1 ? 'android' : 'app';
    return ` #${(this.getId() >>> 0).toString(16)}${name === undefined ? '' : ` ${owner}:id/${name}`}`;
  }
}

/** Constructs a view from TypeScript. `style` names a theme attribute to use in place of the class's own. */
export function createView<Created extends View>(
  type: new () => Created,
  context: Context,
  attrs: AttributeSet | null = null,
  style?: string,
): Created {
  const view = new type();
  view.initView(context, attrs, style);
  return view;
}
