// Helpers for a widget that is put together from other views.
import { lambda } from '../../../java/runtime/core/lambda';
import type { CharSequenceValue } from '../../../java/runtime/lang/char-sequence';
import { TextWatcher } from '../../text/spanned';
import { WRAP_CONTENT, type MarginLayoutParams } from '../../view/layout-params';
import { createView, View } from '../../view/view';
import type { ViewGroup } from '../../view/view-group';
import type { TextView } from '../text-view';

export interface PartSettings {
  readonly id?: number;
  readonly width?: number;
  readonly height?: number;
  /** The theme attribute that names its style. */
  readonly style?: string;
  /** Further fields of its layout params. */
  readonly params?: Partial<MarginLayoutParams> & { gravity?: number; weight?: number };
}

/** Makes a view and adds it to `parent`. It wraps its content unless told otherwise. */
export function addPart<Part extends View>(parent: ViewGroup, type: new () => Part, settings: PartSettings = {}): Part {
  const { id = View.NO_ID, width = WRAP_CONTENT, height = WRAP_CONTENT, style, params } = settings;
  const part = createView(type, parent.getContext(), null, style);
  part.setId(id);
  parent.addViewWithSize(part, width, height);
  Object.assign(part.getLayoutParams()!, params);
  return part;
}

export function showIf(view: View, isShown: boolean): void {
  view.setVisibility(isShown ? View.VISIBLE : View.GONE);
}

export function watchText(view: TextView, onChange: (text: CharSequenceValue) => void): void {
  const watcher = lambda(TextWatcher, 'afterTextChanged', () => onChange(view.getText()));
  view.addTextChangedListener(Object.assign(watcher, { beforeTextChanged() {}, onTextChanged() {} }));
}
