// Ways into the built-in layouts of dialogs.
import type { Context } from '../../content/context';
import { builtInId } from '../../r';
import { LayoutInflater } from '../../view/layout-inflater';
import type { View } from '../../view/view';

export function inflateBuiltIn(context: Context, layout: string): View {
  return LayoutInflater.from(context).inflate(builtInId(`android:layout/${layout}`), null);
}

/** A view that the layout is known to have. */
export function partOf<Part extends View = View>(layout: View, id: string): Part {
  return layout.findViewById<Part>(builtInId(`android:id/${id}`))!;
}
