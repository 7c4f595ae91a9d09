import { java, javaClass } from '../../../java/runtime/core/declare';
import { JavaObject } from '../../../java/runtime/lang/object';
import type { StyledAttributes } from '../../content/res/styled-attributes';
import { addDrawing, type ViewDraft } from '../../frame/view-draft';
import { faded } from '../../graphics/argb';
import { addSubstitute, appCompatClass } from '../app-compat';
import { accentColor, foregroundColor } from '../theme-colors';
import { AbsSeekBar } from './abs-seek-bar';

const TRACK = { thickness: 2, opacity: 0.26 };
const THUMB = { resting: 12, held: 18 };

@javaClass('public interface android.widget.SeekBar$OnSeekBarChangeListener', {
  abstract: {
    onProgressChanged: 'void onProgressChanged(SeekBar seekBar, int progress, boolean fromUser)',
    onStartTrackingTouch: 'void onStartTrackingTouch(SeekBar seekBar)',
    onStopTrackingTouch: 'void onStopTrackingTouch(SeekBar seekBar)',
  },
})
export abstract class SeekListener extends JavaObject {
  abstract onProgressChanged(bar: SeekBar, progress: number, isFromUser: boolean): void;
  abstract onStartTrackingTouch(bar: SeekBar): void;
  abstract onStopTrackingTouch(bar: SeekBar): void;
}

@javaClass('public class android.widget.SeekBar extends AbsSeekBar', { constructors: 'inherited' })
export class SeekBar extends AbsSeekBar {
  private listener: SeekListener | null = null;
  private thumbColor: number | undefined;

  protected override defaultStyle(): string {
    return 'seekBarStyle';
  }

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    this.thumbColor = attributes.colors('thumbTint')?.getDefaultColor();
  }

  @java('public void setOnSeekBarChangeListener(SeekBar.OnSeekBarChangeListener listener)')
  setOnSeekBarChangeListener(listener: SeekListener | null): void {
    this.listener = listener;
  }

  protected reportProgress(isFromUser: boolean): void {
    this.listener?.onProgressChanged(this, this.getProgress(), isFromUser);
  }

  protected reportTracking(isTracking: boolean): void {
    if (isTracking) this.listener?.onStartTrackingTouch(this);
    else this.listener?.onStopTrackingTouch(this);
  }

  protected override describeContent(draft: ViewDraft): void {
    this.describeRange(draft);
    const grey = faded(foregroundColor(this.context), TRACK.opacity);
    const color = this.isEnabled() ? (this.progressTint?.getDefaultColor() ?? accentColor(this.context)) : grey;
    const middle = this.padding.top + (draft.height - this.verticalPadding) / 2;
    const width = draft.width - this.horizontalPadding;
    const track = { left: this.padding.left, top: middle - TRACK.thickness / 2, width, height: TRACK.thickness };
    addDrawing(draft, track, { kind: 'color', color: grey });
    addDrawing(draft, { ...track, width: width * this.share }, { kind: 'color', color });
    const size = this.isPressed() ? THUMB.held : THUMB.resting;
    const thumb = {
      left: track.left + width * this.share - size / 2,
      top: middle - size / 2,
      width: size,
      height: size,
    };
    addDrawing(draft, thumb, { kind: 'shape', shape: 'oval', fill: this.thumbColor ?? color });
  }
}

@appCompatClass('AppCompatSeekBar', 'SeekBar')
export class AppCompatSeekBar extends SeekBar {}

addSubstitute('SeekBar', AppCompatSeekBar);
