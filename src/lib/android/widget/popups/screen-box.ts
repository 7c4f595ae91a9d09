import type { Box } from '../../frame/picture';
import type { View } from '../../view/view';

export function boxOnScreen(view: View): Box {
  const corner = new Int32Array(2);
  view.getLocationOnScreen(corner);
  return { left: corner[0], top: corner[1], width: view.getWidth(), height: view.getHeight() };
}
