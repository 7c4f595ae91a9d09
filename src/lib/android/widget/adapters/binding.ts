// What SimpleAdapter and SimpleCursorAdapter both do to put a value in a view.
import { typeInfoOf } from '../../../java/runtime/core/type-info';
import { IllegalStateException } from '../../../java/runtime/lang/exceptions';
import { Uri } from '../../net/uri';
import type { View } from '../../view/view';
import type { ImageView } from '../image-view';

/** Text that reads as an int is a resource id, and any other is an address. */
export function showImageNamed(image: ImageView, text: string): void {
  const id = /^[+-]?\d+$/.test(text) ? Number(text) : NaN;
  if ((id | 0) === id) image.setImageResource(id);
  else image.setImageURI(Uri.parse(text));
}

/** The odd spacing and grammar are Android's. */
export function refuseToBind(view: View, adapterName: string): never {
  const viewName = typeInfoOf(view).binaryName;
  throw new IllegalStateException(`${viewName} is not a  view that can be bounds by this ${adapterName}`);
}
