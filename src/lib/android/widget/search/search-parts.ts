// The views within a SearchView. They have Android's ids, since apps look them up to restyle them.
import { javaClass } from '../../../java/runtime/core/declare';
import type { Argb } from '../../frame/picture';
import type { ViewDraft } from '../../frame/view-draft';
import { faded } from '../../graphics/argb';
import { builtInId } from '../../r';
import { Gravity } from '../../view/gravity';
import { MATCH_PARENT } from '../../view/layout-params';
import { View } from '../../view/view';
import type { ViewGroup } from '../../view/view-group';
import { AppCompatAutoCompleteTextView } from '../auto-complete';
import { AutoCompleteTextView } from '../auto-complete/auto-complete-text-view';
import { ImageView } from '../image-view';
import { LinearLayout } from '../layouts/linear-layout';
import { addPart, type PartSettings } from '../parts/assembly';
import { Glyph, type GlyphName } from '../parts/glyph';
import { ScaleType } from '../scale-type';
import { TextView } from '../text-view';
import { accentColor, foregroundColor } from '../theme-colors';

const FIELD = { height: 36, padding: 8 };
const FRAME_MARGIN = 8;
const LENS_WIDTH = 32;
const BUTTON_WIDTHS = { open: 48, close: 48, compatClose: 40, submit: 56 };
const LINE_OPACITY = 0.38;
const CENTRED = { gravity: Gravity.CENTER_VERTICAL };

@javaClass('static class android.widget.SearchView$SearchAutoComplete extends AutoCompleteTextView')
class PlatformSearchField extends AutoCompleteTextView {}

@javaClass(
  'public static class androidx.appcompat.widget.SearchView$SearchAutoComplete extends AppCompatAutoCompleteTextView',
)
class CompatSearchField extends AppCompatAutoCompleteTextView {}

/** The field and its cross, over a line. */
class Plate extends LinearLayout {
  protected override describeContent(draft: ViewDraft): void {
    super.describeContent(draft);
    const color: Argb = this.hasFocus()
      ? accentColor(this.context)
      : faded(foregroundColor(this.context), LINE_OPACITY);
    draft.drawings = [
      { left: 0, top: draft.height - 1, width: draft.width, height: 1, picture: { kind: 'color', color } },
    ];
  }
}

export class SearchParts {
  readonly openButton: ImageView;
  readonly editFrame: LinearLayout;
  readonly lens: ImageView;
  readonly field: AutoCompleteTextView;
  readonly closeButton: ImageView;
  readonly submitArea: LinearLayout;
  readonly submitButton: ImageView;

  constructor(
    root: ViewGroup,
    private readonly isCompat: boolean,
  ) {
    const bar = this.add(root, LinearLayout, 'search_bar', { width: MATCH_PARENT, height: MATCH_PARENT });
    this.add(bar, TextView, 'search_badge').setVisibility(View.GONE);
    this.openButton = this.addButton(bar, 'search_button', 'lens', 'Search', BUTTON_WIDTHS.open);
    const frameParams = { weight: 1, leftMargin: FRAME_MARGIN, rightMargin: FRAME_MARGIN };
    this.editFrame = this.add(bar, LinearLayout, 'search_edit_frame', { height: MATCH_PARENT, params: frameParams });
    const lensParams = { ...CENTRED, leftMargin: FRAME_MARGIN };
    this.lens = this.add(this.editFrame, ImageView, 'search_mag_icon', { width: LENS_WIDTH, params: lensParams });
    this.lens.setImageDrawable(Glyph.of(root.getContext(), 'lens'));
    const plate = this.add(this.editFrame, Plate, 'search_plate', { height: MATCH_PARENT, params: { weight: 1 } });
    this.field = this.addField(plate);
    const closeWidth = isCompat ? BUTTON_WIDTHS.compatClose : BUTTON_WIDTHS.close;
    this.closeButton = this.addButton(plate, 'search_close_btn', 'cross', 'Clear query', closeWidth);
    this.submitArea = this.add(this.editFrame, LinearLayout, 'submit_area', { height: MATCH_PARENT });
    this.submitButton = this.addButton(
      this.submitArea,
      'search_go_btn',
      'forward',
      'Submit query',
      BUTTON_WIDTHS.submit,
    );
    this.add(this.submitArea, ImageView, 'search_voice_btn').setVisibility(View.GONE);
  }

  private add<Part extends View>(parent: ViewGroup, type: new () => Part, name: string, settings?: PartSettings): Part {
    return addPart(parent, type, { ...settings, id: builtInId(`${this.isCompat ? '' : 'android:'}id/${name}`) });
  }

  private addField(plate: ViewGroup): AutoCompleteTextView {
    const settings = { width: 0, height: FIELD.height, params: { ...CENTRED, weight: 1 } };
    const field = this.add(plate, this.isCompat ? CompatSearchField : PlatformSearchField, 'search_src_text', settings);
    field.setBackground(null);
    field.setPadding(FIELD.padding, 0, FIELD.padding, 0);
    field.setSingleLine();
    field.setContentDescription('Search query');
    return field;
  }

  private addButton(parent: ViewGroup, name: string, glyph: GlyphName, label: string, width: number): ImageView {
    const button = this.add(parent, ImageView, name, { width, height: MATCH_PARENT });
    button.setImageDrawable(Glyph.of(parent.getContext(), glyph));
    button.setScaleType(ScaleType.CENTER);
    button.setBackground(parent.getContext().getTheme().attributes.drawable('selectableItemBackgroundBorderless'));
    button.setContentDescription(label);
    return button;
  }
}
