import { Component, type ComponentChildren, type ContextType, type CSSProperties, type VNode } from 'preact';
import { useContext } from 'preact/hooks';
import type { ViewFrame } from '../../lib/device/frame';
import { ListBoxes, MarkContext, PhoneContext } from './context';
import { cssBox, cssClip, cssShadow, px } from './css';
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
  static override contextType = ListBoxes;
  declare context: ContextType<typeof ListBoxes>;
  private view = this.props.view;

  override componentDidMount(): void {
    if (this.view.resting) this.context.set(this.view.key, this);
  }

  override componentWillUnmount(): void {
    if (this.context.get(this.view.key) === this) this.context.delete(this.view.key);
  }

  /** A frame shares its unchanged views with the one before. */
  override shouldComponentUpdate({ view, parentScroll, resting }: Props): boolean {
    const hasChanged = view !== this.view || parentScroll !== this.props.parentScroll || resting !== this.props.resting;
    this.view = view;
    return hasChanged;
  }

  /** Draws a newer look of the view than its parent has given. */
  show(view: ViewFrame): void {
    this.view = view;
    this.forceUpdate();
  }

  render(): VNode {
    return <ViewElement {...this.props} view={this.view} />;
  }
}

function ViewElement({ view, parentScroll, resting }: Props): VNode {
  const { send } = useContext(PhoneContext);
  const { background, elevation, text, field, semantics, scroll, divider } = view;
  const children = [
    ...(view.children ?? []).map((child) => <ViewBox key={child.key} view={child} parentScroll={scroll} />),
    ...(view.resting ?? []).map((child) => <ViewBox key={child.key} view={child} resting />),
  ];

  return (
    <div
      class="view"
      hidden={resting}
      inert={semantics?.isCovered}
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
        {view.resting ? (
          <ListRows list={view} drawCopy={(row) => <ViewBox view={row} />}>
            {children}
          </ListRows>
        ) : (
          children
        )}
      </div>
      {divider && (
        <PictureView picture={divider.picture} style={{ ...cssBox(divider), rotate: 'var(--divider-tilt)' }} />
      )}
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
  const turned = transform ? ` rotate(${transform.rotation}deg) scale(${transform.scaleX}, ${transform.scaleY})` : '';
  return {
    width: px(view.width),
    height: px(view.height),
    transform: `translate(${px(x)}, ${px(y)})${turned}`,
    opacity: view.alpha,
    zIndex: view.elevation ? Math.ceil(view.elevation) : undefined,
  };
}
