import { Component, type ComponentChildren, type CSSProperties, type VNode } from 'preact';
import { useContext } from 'preact/hooks';
import type { ViewFrame } from '../../lib/device/frame';
import { MarkContext, PhoneContext } from './context';
import { cssClip, cssShadow, px } from './css';
import { FieldView } from './FieldView';
import { ListRows } from './ListRows';
import { Drawings, PictureView } from './PictureView';
import { RippleView } from './RippleView';
import { ScrollBar } from './ScrollBar';
import { controlAttributes, rowAttributes } from './semantics';
import { TextRuns } from './TextRuns';

interface Props {
  view: ViewFrame;
  parentScroll?: ViewFrame['scroll'];
  /** In a scrap pile. */
  resting?: boolean;
}

/** One View. Its element is keyed by the view, so the browser's inspector shows rows being recycled. */
export class ViewBox extends Component<Props> {
  /** A frame shares its unchanged views with the one before. */
  override shouldComponentUpdate({ view, parentScroll, resting }: Props): boolean {
    return view !== this.props.view || parentScroll !== this.props.parentScroll || resting !== this.props.resting;
  }

  render(): VNode {
    return <ViewElement {...this.props} />;
  }
}

function ViewElement({ view, parentScroll, resting }: Props): VNode {
  const { send } = useContext(PhoneContext);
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
        {!view.resting && view.drawings && <Drawings drawings={view.drawings} />}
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
        {view.resting ? <ListRows list={view}>{children}</ListRows> : children}
      </div>
      {view.overlays && <Drawings drawings={view.overlays} />}
      {view.scrollBar && <ScrollBar view={view} bar={view.scrollBar} />}
      <Mark view={view} />
    </div>
  );
}

function Mark({ view }: { view: ViewFrame }): ComponentChildren {
  return useContext(MarkContext)?.(view);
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
