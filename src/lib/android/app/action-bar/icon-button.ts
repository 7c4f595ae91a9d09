import type { Context } from '../../content/context';
import { addDrawing, addSemantics, type ViewDraft } from '../../frame/view-draft';
import type { Drawable } from '../../graphics/drawable/drawable';
import { builtInId } from '../../r';
import { createView, View } from '../../view/view';
import { clickListener } from '../menu/menu-popup';

const LARGEST_ICON = 32;

export function toolbarIcon(context: Context, name: 'up_arrow' | 'overflow'): Drawable {
  return context.getDrawable(builtInId(`android:drawable/${name}_material`));
}

/** A toolbar's button, with a drawable at its centre. */
export class IconButton extends View {
  private icon!: Drawable;

  static of(context: Context, icon: Drawable, label: string, onClick: () => void): IconButton {
    const button = createView(IconButton, context);
    button.icon = icon;
    button.setBackground(context.getTheme().attributes.drawable('selectableItemBackground'));
    button.setContentDescription(label);
    button.setOnClickListener(clickListener(onClick));
    return button;
  }

  protected override describeContent(draft: ViewDraft): void {
    const ownSize = this.icon.getIntrinsicWidth();
    const size = ownSize > 0 ? Math.min(ownSize, LARGEST_ICON) : LARGEST_ICON;
    const box = { left: (this.getWidth() - size) / 2, top: (this.getHeight() - size) / 2, width: size, height: size };
    addDrawing(draft, box, this.pictureOf(this.icon));
    addSemantics(draft, { role: 'button' });
  }
}
