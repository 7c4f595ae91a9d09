// The looks of buttons, fields and marks. Their sizes are a phone's, and the drawings are ListLab's own.
import { element, type ElementSource, type Items, type Sources } from './source';

const WHITE = '#ffffff';
const MARK_TINT = '@android:color/checkable_material';
const HIGHLIGHT = '?android:colorControlHighlight';

export function circle(x: number, y: number, radius: number): string {
  return `M${x - radius} ${y}a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0z`;
}

export function filled(pathData: string, fillColor = WHITE): ElementSource {
  return element('path', { pathData, fillColor, fillType: 'evenOdd' });
}

export function stroked(pathData: string, strokeColor = WHITE): ElementSource {
  return element('path', { pathData, strokeColor, strokeWidth: '2' });
}

/** A square vector of `size` dp, drawn on a grid of `grid` units. */
export function square(size: number, grid: number, attributes: Items, ...paths: ElementSource[]): ElementSource {
  const sizes = { width: `${size}dp`, height: `${size}dp`, viewportWidth: `${grid}`, viewportHeight: `${grid}` };
  return element('vector', { ...sizes, ...attributes }, ...paths);
}

function mark(...paths: ElementSource[]): ElementSource {
  return square(32, 32, { tint: MARK_TINT }, ...paths);
}

function control(path: ElementSource): ElementSource {
  return square(24, 24, { tint: '?android:colorControlNormal' }, path);
}

/** Shows `on` in the given state, and otherwise `off`. */
export function twoWay(state: string, on: ElementSource, off: ElementSource): ElementSource {
  return element('selector', {}, element('item', { [state]: 'true' }, on), element('item', {}, off));
}

function box(color: string, radius: string, ...parts: ElementSource[]): ElementSource {
  return element('shape', {}, element('solid', { color }), element('corners', { radius }), ...parts);
}

function inset(horizontal: string, top: string, bottom: string, content: ElementSource): ElementSource {
  return element(
    'inset',
    { insetLeft: horizontal, insetRight: horizontal, insetTop: top, insetBottom: bottom },
    content,
  );
}

function rippling(...layers: ElementSource[]): ElementSource {
  return element('ripple', { color: HIGHLIGHT }, ...layers);
}

function item(content: ElementSource, attributes: Items = {}): ElementSource {
  return element('item', attributes, content);
}

/** Centres a square drawing in a box that is not square. */
export function framed(width: number, height: number, content: ElementSource): ElementSource {
  const frame = element('shape', {}, element('size', { width: `${width}dp`, height: `${height}dp` }));
  return element('layer-list', {}, item(frame), item(content, { gravity: 'center' }));
}

function mask(content: ElementSource): ElementSource {
  return item(content, { id: '@android:id/mask' });
}

function buttonFace(color: string): ElementSource {
  const padding = element('padding', { left: '8dp', top: '4dp', right: '8dp', bottom: '4dp' });
  return inset('4dp', '6dp', '6dp', box(color, '2dp', padding));
}

function underline(height: string): ElementSource {
  const line = box('@android:color/underline_material', '0dp');
  const spacer = element(
    'shape',
    {},
    element('padding', { bottom: '4dp' }),
    element('size', { width: '12dp', height: '11dp' }),
  );
  return element('layer-list', {}, item(line, { gravity: 'bottom', height, bottom: '1dp' }), item(spacer));
}

function outline(radius: string, color: string): ElementSource {
  return element('shape', {}, element('corners', { radius }), element('stroke', { width: '1dp', color }));
}

const CHECKED_BOX = 'M9 7h14q2 0 2 2v14q0 2-2 2H9q-2 0-2-2V9q0-2 2-2zM9 16l5 5 9-9-1.4-1.4-7.6 7.6-3.6-3.6z';
const EMPTY_BOX = 'M9 7h14q2 0 2 2v14q0 2-2 2H9q-2 0-2-2V9q0-2 2-2zM9 9v14h14V9z';
const RING = stroked(circle(16, 16, 9));
const TICK = stroked('M7 17l6 6L26 10');

export const CONTROL_DRAWABLES: Sources = {
  btn_default: '@android:drawable/button_material',
  btn_radio: '@android:drawable/radio_button_material',
  divider_horizontal_bright: box('#33000000', '0dp', element('size', { width: '1dp', height: '1dp' })),
  divider_horizontal_dark: box('#33ffffff', '0dp', element('size', { width: '1dp', height: '1dp' })),
  list_selector_background: '@android:drawable/selectable_material',

  button_material: rippling(item(buttonFace('@android:color/button_material'))),
  accent_button_material: rippling(item(buttonFace('@android:color/accent_button_material'))),
  borderless_button_material: rippling(mask(buttonFace(WHITE))),
  rounded_button_material: rippling(item(inset('0dp', '6dp', '6dp', box(WHITE, '4dp')))),
  outlined_button_material: rippling(
    item(inset('0dp', '6dp', '6dp', outline('4dp', '@android:color/divider_material'))),
  ),
  pill_button_material: rippling(item(inset('0dp', '4dp', '4dp', box(WHITE, '20dp')))),
  outlined_pill_button_material: rippling(item(inset('0dp', '4dp', '4dp', outline('20dp', '?colorOutline')))),
  edit_text_material: inset('4dp', '10dp', '7dp', twoWay('state_focused', underline('2dp'), underline('1dp'))),
  check_box_material: twoWay('state_checked', mark(filled(CHECKED_BOX)), mark(filled(EMPTY_BOX))),
  radio_button_material: twoWay('state_checked', mark(RING, filled(circle(16, 16, 5))), mark(RING)),
  check_mark_material: framed(
    27,
    48,
    twoWay(
      'state_checked',
      square(27, 32, { tint: MARK_TINT }, TICK),
      square(27, 32, { tint: MARK_TINT, alpha: '0.3' }, TICK),
    ),
  ),
  switch_thumb_material: square(
    27,
    27,
    {},
    filled(circle(13.5, 14.2, 10.6), '#33000000'),
    filled(circle(13.5, 13.5, 10), '@android:color/switch_thumb_material'),
  ),
  switch_track_material: element(
    'layer-list',
    { tint: '@android:color/switch_track_material' },
    item(box('#4dffffff', '7dp'), { gravity: 'center_vertical', height: '14dp', left: '4dp', right: '4dp' }),
  ),
  spinner_material: rippling(
    item(element('shape', {}, element('padding', { right: '48dp' }), element('size', { width: '48dp' }))),
    item(control(filled('M7 10h10l-5 5z')), { gravity: 'right|center_vertical', right: '12dp' }),
  ),
  selectable_material: rippling(mask(element('color', { color: WHITE }))),
  activated_material: twoWay(
    'state_activated',
    element('color', { color: '?android:colorControlActivated' }),
    element('color', { color: '#00000000' }),
  ),
  list_divider_material: box(
    '@android:color/divider_material',
    '0dp',
    element('size', { width: '1dp', height: '1dp' }),
  ),
  popup_background_material: box('?android:colorBackground', '2dp'),
  dialog_background_material: inset('16dp', '16dp', '16dp', box('?android:colorBackground', '2dp')),
  alert_card_material_2: box('?colorSurface', '4dp'),
  alert_card_material_3: box('?colorSurfaceContainerHigh', '28dp'),
  chevron_left_material: control(stroked('M15 6.5L9.5 12l5.5 5.5')),
  chevron_right_material: control(stroked('M9 6.5l5.5 5.5L9 17.5')),
  keyboard_material: control(stroked('M3 6h18v12H3zM6 10h2m3 0h2m3 0h2M8 14.5h8')),
  clock_material: control(stroked(`${circle(12, 12, 9)}M12 7v5.5l4 2.5`)),
  up_arrow_material: control(stroked('M20 12H6M12.5 5l-7 7 7 7')),
  overflow_material: control(filled(circle(12, 6, 2) + circle(12, 12, 2) + circle(12, 18, 2))),
};
