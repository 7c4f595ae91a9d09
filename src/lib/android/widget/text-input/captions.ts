// The line under a TextInputLayout's field: an error or a helper text, and a counter.
import type { CharSequenceValue } from '../../../java/runtime/lang/char-sequence';
import type { StyledAttributes } from '../../content/res/styled-attributes';
import { addSemantics, type ViewDraft } from '../../frame/view-draft';
import { builtInId } from '../../r';
import { MATCH_PARENT } from '../../view/layout-params';
import { View } from '../../view/view';
import type { ViewGroup } from '../../view/view-group';
import { AppCompatTextView } from '../app-compat';
import { FrameLayout } from '../layouts/frame-layout';
import { LinearLayout } from '../layouts/linear-layout';
import { addPart, showIf, type PartSettings } from '../parts/assembly';
import type { TextView } from '../text-view';

const TEXT_SIZE = 12;
const COUNTER_GAP = 16;

export type CaptionName = 'error' | 'helper_text' | 'counter';

class ErrorCaption extends AppCompatTextView {
  protected override describeContent(draft: ViewDraft): void {
    super.describeContent(draft);
    addSemantics(draft, { role: 'alert' });
  }
}

export class Captions extends LinearLayout {
  private messages!: FrameLayout;
  private readonly views = new Map<CaptionName, TextView>();

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    this.messages = addPart(this, FrameLayout, { width: 0, params: { weight: 1 } });
  }

  get(name: CaptionName): TextView | undefined {
    return this.views.get(name);
  }

  /** A caption that is enabled keeps its room, even while it has no text. */
  setEnabledCaption(name: CaptionName, isEnabled: boolean): void {
    const view = this.views.get(name);
    if (isEnabled === (view !== undefined)) return;
    view?.parent?.removeView(view);
    if (isEnabled) this.views.set(name, this.create(name));
    else this.views.delete(name);
    if (name !== 'counter') showIf(this.messages, this.messages.getChildCount() > 0);
    showIf(this, this.views.size > 0);
  }

  show(name: CaptionName, text: CharSequenceValue | null, color: number): void {
    const view = this.views.get(name);
    if (!view) return;
    if (String(view.getText()) !== String(text ?? '')) view.setText(text);
    view.setTextColor(color);
    view.setVisibility(view.length() > 0 ? View.VISIBLE : View.INVISIBLE);
  }

  private create(name: CaptionName): TextView {
    const [parent, settings]: [ViewGroup, PartSettings] =
      name === 'counter' ? [this, { params: { leftMargin: COUNTER_GAP } }] : [this.messages, { width: MATCH_PARENT }];
    const type = name === 'error' ? ErrorCaption : AppCompatTextView;
    const view = addPart(parent, type, { ...settings, id: builtInId(`id/textinput_${name}`) });
    const appearance = this.context.getTheme().attributes.resourceId('app:textAppearanceCaption');
    if (appearance) view.setTextAppearance(appearance);
    view.setTextSize(TEXT_SIZE);
    return view;
  }
}
