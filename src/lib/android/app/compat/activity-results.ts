// AndroidX's way to start an activity for a result.
import { java, javaClass } from '../../../java/runtime/core/declare';
import { JavaObject } from '../../../java/runtime/lang/object';
import type { Intent } from '../../content/intent';

@javaClass('public final class androidx.activity.result.ActivityResult implements Parcelable')
export class ActivityResult extends JavaObject {
  constructor(
    private readonly code = 0,
    private readonly data: Intent | null = null,
  ) {
    super();
  }

  @java('public int getResultCode()')
  getResultCode(): number {
    return this.code;
  }

  @java('public Intent getData()')
  getData(): Intent | null {
    return this.data;
  }
}

@javaClass('public interface androidx.activity.result.ActivityResultCallback<O>', {
  abstract: { onResult: 'void onActivityResult(O result)' },
})
export abstract class ResultCallback extends JavaObject {
  abstract onResult(result: ActivityResult): void;
}

@javaClass('public abstract class androidx.activity.result.ActivityResultLauncher<I>')
export class ResultLauncher extends JavaObject {
  constructor(private readonly start: (intent: Intent) => void) {
    super();
  }

  @java('public void launch(I input)')
  launch(intent: Intent): void {
    this.start(intent);
  }
}

@javaClass('public abstract class androidx.activity.result.contract.ActivityResultContract<I, O>')
export abstract class ResultContract extends JavaObject {}

@javaClass('public final class androidx.activity.result.contract.ActivityResultContracts')
export class ResultContracts extends JavaObject {}

@javaClass(
  'public static final class androidx.activity.result.contract.ActivityResultContracts$StartActivityForResult ' +
    'extends ActivityResultContract<Intent, ActivityResult>',
  { constructors: 'default' },
)
export class StartActivityContract extends ResultContract {}
