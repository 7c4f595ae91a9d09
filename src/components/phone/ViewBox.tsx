import type { CSSProperties, VNode } from 'preact';
import { useContext } from 'preact/hooks';
import type { ViewFrame } from '../../lib/device/frame';
import { AnnotationsContext, PhoneContext } from './context';
import { cssBox, cssClip, cssColor, cssShadow, px } from './css';
import { FieldView } from './FieldView';
import { Drawings, PictureView } from './PictureView';
import { RippleView } from './RippleView';
import { controlAttributes, rowAttributes } from './semantics';
import { TextRuns } from './TextRuns';

interface Props {
  view: ViewFrame;
  parentScroll?: ViewFrame['scroll'];
  /** In a scrap pile. */
  resting?: boolean;
}

/** One View. Its element is keyed by the view, so the browser's inspector shows rows being recycled. */
export function ViewBox({ view, parentScroll, resting }: Props): VNode {
  const { send } = useContext(PhoneContext);
  const { markView } = useContext(AnnotationsContext);
  const { background, elevation, text, field, semantics, scroll } = view;
  const children = [
    ...(view.children ?? []).map((child) => <ViewBox key={child.key} view={child} parentScroll={scroll} />),
    ...(view.resting ?? []).map((child) => <ViewBox key={child.key} view={child} resting />),
  ];

  return (
    <div
      class="view"
      hidden={resting}
      data-view={view.type}
      data-id={view.id}
      data-scrolls={view.scrollBar && ''}
      style={placement(view, parentScroll)}
      {...rowAttributes(view)}
    >
      {background && <PictureView picture={background} style={elevation ? { filter: cssShadow(elevation) } : {}} />}
      <RippleView view={view} />
      <div
        class="view-content"
        style={view.clip && cssClip(view.clip, view.cornerRadius)}
        {...controlAttributes(view, send)}
      >
        <Drawings drawings={view.drawings} />
        {text && <TextRuns text={text} />}
        {field && (
          <FieldView
            view={view.key}
            field={field}
            label={semantics?.label || field.hint || view.id || 'Text'}
            disabled={semantics?.disabled}
            expanded={semantics?.expanded}
          />
        )}
        {children}
      </div>
      <Drawings drawings={view.overlays} />
      <ScrollBar view={view} />
      {markView?.(view)}
    </div>
  );
}

function placement(view: ViewFrame, parentScroll: Props['parentScroll']): CSSProperties {
  const { transform } = view;
  const x = view.left - (parentScroll?.x ?? 0) + (transform?.translationX ?? 0);
  const y = view.top - (parentScroll?.y ?? 0) + (transform?.translationY ?? 0);
  return {
    width: px(view.width),
    height: px(view.height),
    translate: `${px(x)} ${px(y)}`,
    transform: transform && `rotate(${transform.rotation}deg) scale(${transform.scaleX}, ${transform.scaleY})`,
    opacity: view.alpha,
    zIndex: view.elevation ? Math.ceil(view.elevation) : undefined,
  };
}

function ScrollBar({ view: { scrollBar, scroll, children } }: { view: ViewFrame }): VNode | null {
  if (!scrollBar) return null;
  // A new key whenever the content moves starts the fading animation again.
  const offset = [scrollBar.top, scroll?.x, scroll?.y, children?.[0]?.top].join();
  return (
    <div key={offset} class="scroll-bar" style={{ ...cssBox(scrollBar), background: cssColor(scrollBar.color) }} />
  );
}
