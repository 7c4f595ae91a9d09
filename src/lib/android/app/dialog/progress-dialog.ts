import { constant, java, javaClass } from '../../../java/runtime/core/declare';
import { noEffect } from '../../../java/runtime/core/halt';
import type { NumberFormat } from '../../../java/runtime/text/number-format';
import type { CharSequenceValue } from '../../../java/runtime/lang/char-sequence';
import type { Context } from '../../content/context';
import type { Bundle } from '../../os/bundle';
import type { ProgressBar } from '../../widget/progress-bar';
import type { TextView } from '../../widget/text-view';
import { AlertDialog } from './alert-dialog';
import type { OnCancelListener } from './dialog-interface';
import { inflateBuiltIn, partOf } from './parts';
import { ProgressCaptions } from './progress-captions';

const SHOW = 'public static ProgressDialog show(Context context, CharSequence title, CharSequence message';

/** Its bar exists only once it has been created. Until then it keeps what it is told, except for the progress. */
@javaClass('public class android.app.ProgressDialog extends android.app.AlertDialog')
export class ProgressDialog extends AlertDialog {
  @constant static readonly STYLE_SPINNER: number = 0;
  @constant static readonly STYLE_HORIZONTAL: number = 1;

  private style = ProgressDialog.STYLE_SPINNER;
  private bar: ProgressBar | undefined;
  /** A spinner has its message beside it, and not in the alert's own place. */
  private spinnerLabel: TextView | undefined;
  private message: CharSequenceValue | null = null;
  private hasStarted = false;
  private areCaptionsComing = false;
  private readonly captions = new ProgressCaptions();
  private readonly early = { max: 0, progress: 0, secondary: 0, added: 0, addedSecondary: 0, isIndeterminate: false };

  @java(`${SHOW})`)
  @java(`${SHOW}, boolean indeterminate)`)
  @java(`${SHOW}, boolean indeterminate, boolean cancelable)`)
  @java(`${SHOW}, boolean indeterminate, boolean cancelable, DialogInterface.OnCancelListener cancelListener)`)
  static showNew(
    context: Context | null,
    title: CharSequenceValue | null,
    message: CharSequenceValue | null,
    isIndeterminate = false,
    isCancelable = false,
    cancelListener: OnCancelListener | null = null,
  ): ProgressDialog {
    const dialog = new ProgressDialog();
    dialog.initDialog(context);
    dialog.setTitle(title);
    dialog.setMessage(message);
    dialog.setIndeterminate(isIndeterminate);
    dialog.setCancelable(isCancelable);
    dialog.setOnCancelListener(cancelListener);
    dialog.show();
    return dialog;
  }

  @java('public ProgressDialog(Context context)')
  @java('public ProgressDialog(Context context, int themeId)')
  initProgressDialog(context: Context | null, styleId = 0): void {
    this.initDialog(context, styleId);
  }

  override onCreate(savedState: Bundle | null): void {
    const isHorizontal = this.style === ProgressDialog.STYLE_HORIZONTAL;
    const layout = inflateBuiltIn(this.getContext(), `progress_${isHorizontal ? 'bar' : 'spinner'}_material`);
    this.bar = partOf<ProgressBar>(layout, 'progress');
    if (isHorizontal) this.captions.attach(layout);
    else this.spinnerLabel = partOf<TextView>(layout, 'message');
    this.setView(layout);

    const { max, secondary, added, addedSecondary, isIndeterminate } = this.early;
    if (max > 0) this.setMax(max);
    this.setSecondaryProgress(secondary + addedSecondary);
    this.incrementProgressBy(added);
    this.setIndeterminate(isIndeterminate);
    if (this.message !== null) this.setMessage(this.message);
    super.onCreate(savedState);
  }

  @java('public void onStart()')
  override onStart(): void {
    this.hasStarted = true;
  }

  override onStop(): void {
    this.hasStarted = false;
  }

  override setMessage(message: CharSequenceValue | null): void {
    this.message = message;
    if (this.spinnerLabel) this.spinnerLabel.setText(message);
    else if (this.bar) super.setMessage(message);
  }

  protected override get spokenTitle(): string {
    return this.content.summary || String(this.message ?? '');
  }

  @java('public void setProgressStyle(int style)')
  setProgressStyle(style: number): void {
    this.style = style;
  }

  @java('public int getProgress()')
  getProgress(): number {
    return this.bar?.getProgress() ?? this.early.progress;
  }

  @java('public void setProgress(int value)')
  setProgress(progress: number): void {
    if (this.hasStarted) this.changeBar((bar) => bar.setProgress(progress));
    else this.early.progress = progress;
  }

  @java('public void incrementProgressBy(int diff)')
  incrementProgressBy(change: number): void {
    this.early.added += change;
    this.changeBar((bar) => bar.incrementProgressBy(change));
  }

  @java('public int getSecondaryProgress()')
  getSecondaryProgress(): number {
    return this.bar?.getSecondaryProgress() ?? this.early.secondary;
  }

  @java('public void setSecondaryProgress(int secondaryProgress)')
  setSecondaryProgress(progress: number): void {
    this.early.secondary = progress;
    this.changeBar((bar) => bar.setSecondaryProgress(progress));
  }

  @java('public void incrementSecondaryProgressBy(int diff)')
  incrementSecondaryProgressBy(change: number): void {
    this.early.addedSecondary += change;
    this.changeBar((bar) => bar.incrementSecondaryProgressBy(change));
  }

  @java('public int getMax()')
  getMax(): number {
    return this.bar?.getMax() ?? this.early.max;
  }

  @java('public void setMax(int max)')
  setMax(max: number): void {
    this.early.max = max;
    this.changeBar((bar) => bar.setMax(max));
  }

  @java('public boolean isIndeterminate()')
  isIndeterminate(): boolean {
    return this.bar?.isIndeterminate() ?? this.early.isIndeterminate;
  }

  @java('public void setIndeterminate(boolean indeterminate)')
  setIndeterminate(isIndeterminate: boolean): void {
    this.early.isIndeterminate = isIndeterminate;
    this.bar?.setIndeterminate(isIndeterminate);
  }

  @java('public void setProgressDrawable(Drawable drawable)')
  @java('public void setIndeterminateDrawable(Drawable drawable)')
  setBarDrawable(): void {
    noEffect('A drawable for a ProgressDialog');
  }

  @java('public void setProgressNumberFormat(String format)')
  setProgressNumberFormat(format: string | null): void {
    this.captions.numberFormat = format;
    this.updateCaptions();
  }

  @java('public void setProgressPercentFormat(NumberFormat format)')
  setProgressPercentFormat(format: NumberFormat | null): void {
    this.captions.percentFormat = format;
    this.updateCaptions();
  }

  private changeBar(change: (bar: ProgressBar) => void): void {
    if (this.bar) change(this.bar);
    this.updateCaptions();
  }

  /** Posted, because any thread may move the bar. */
  private updateCaptions(): void {
    const { bar, captions } = this;
    if (!bar || this.spinnerLabel || this.areCaptionsComing) return;
    this.areCaptionsComing = true;
    this.post(() => {
      this.areCaptionsComing = false;
      captions.show(bar.getProgress(), bar.getMax());
    });
  }
}
