import type { Design } from './design';

/** One button above the list, and perhaps an empty view. */
export function layoutSource(design: Design): string {
  const root = design.parent === 'relative' ? 'RelativeLayout' : 'LinearLayout';
  const views = [
    element('Button', { id: '@+id/next', layout_width: 'match_parent', layout_height: '40dp' }),
    element(design.widget, {
      id: '@+id/list',
      layout_width: 'match_parent',
      ...placement(design),
      ...listAttributes(design),
    }),
  ];
  if (design.hasEmptyView) views.push(element('View', { id: '@+id/empty', layout_width: '9dp', layout_height: '9dp' }));
  return `<${root} xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent" android:layout_height="match_parent" android:orientation="vertical">
${views.join('\n')}
</${root}>
`;
}

type Attributes = Record<string, string | number | boolean>;

function placement({ parent, fixedHeight }: Design): Attributes {
  switch (parent) {
    case 'fixed':
      return { layout_height: `${fixedHeight}dp` };
    case 'weighted':
      return { layout_height: '0dp', layout_weight: 1 };
    case 'wrapping':
      return { layout_height: 'wrap_content' };
    case 'relative':
      return { layout_height: 'wrap_content', layout_below: '@id/next' };
  }
}

function listAttributes(design: Design): Attributes {
  const gap = `${design.gap}dp`;
  const lines: Attributes =
    design.widget === 'GridView'
      ? { numColumns: design.columns, verticalSpacing: gap }
      : { divider: design.gap > 0 ? '#888' : '@null', dividerHeight: gap };
  return {
    ...lines,
    paddingTop: `${design.paddingTop}dp`,
    paddingBottom: `${design.paddingBottom}dp`,
    clipToPadding: design.clipsToPadding,
    choiceMode: design.choiceMode,
    stackFromBottom: design.stacksFromBottom,
    transcriptMode: design.transcriptMode,
  };
}

function element(tag: string, attributes: Attributes): string {
  const written = Object.entries(attributes).map(([name, value]) => `android:${name}="${value}"`);
  return `    <${tag} ${written.join(' ')} />`;
}
