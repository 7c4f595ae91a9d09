import type { Context } from '../../content/context';
import type { Argb, Picture } from '../../frame/picture';
import { addDrawing, addSemantics, type ViewDraft } from '../../frame/view-draft';
import type { Drawable } from '../../graphics/drawable/drawable';
import { clickListener } from '../menu/menu-popup';
import { createView, View } from '../../view/view';

const GLYPH_SIZE = 24;
const LARGEST_ICON = 32;

/** The shapes that a toolbar draws by itself, as paths in a 24 px square. */
export const GLYPHS = {
  up: 'M20 11v2H7.8l5.6 5.6L12 20l-8-8 8-8 1.4 1.4L7.8 11z',
  overflow: [6, 12, 18].map((y) => `M10 ${y}a2 2 0 1 0 4 0a2 2 0 1 0-4 0z`).join(''),
};

/** A toolbar's button, with a glyph or a drawable at its centre. */
export class IconButton extends View {
  private icon: Drawable | string = '';
  private color: Argb = 0;

  static of(context: Context, icon: Drawable | string, label: string, onClick: () => void): IconButton {
    const button = createView(IconButton, context);
    const theme = context.getTheme().attributes;
    button.icon = icon;
    button.color = theme.color('colorControlNormal', theme.color('textColorPrimary', 0));
    button.setBackground(theme.drawable('selectableItemBackground'));
    button.setContentDescription(label);
    button.setOnClickListener(clickListener(onClick));
    return button;
  }

  protected override describeContent(draft: ViewDraft): void {
    const size = typeof this.icon === 'string' ? GLYPH_SIZE : Math.min(this.icon.getIntrinsicWidth(), LARGEST_ICON);
    const box = { left: (this.getWidth() - size) / 2, top: (this.getHeight() - size) / 2, width: size, height: size };
    addDrawing(draft, box, this.iconPicture());
    addSemantics(draft, { role: 'button' });
  }

  private iconPicture(): Picture | undefined {
    if (typeof this.icon !== 'string') return this.pictureOf(this.icon);
    const paths = [{ data: this.icon, fill: this.color }];
    return { kind: 'vector', viewportWidth: GLYPH_SIZE, viewportHeight: GLYPH_SIZE, paths };
  }
}
