import { currentMachine, stackDepth } from '../../java/runtime/core/machine';
import type { AppMethod } from '../../java/runtime/core/program';
import { toThrowable } from '../../java/runtime/core/throwing';
import { typeInfoOf } from '../../java/runtime/core/type-info';
import { IllegalStateException } from '../../java/runtime/lang/exceptions';
import { InvocationTargetException } from '../../java/runtime/lang/invocation-target-exception';
import type { Context } from '../content/context';
import { OnClickListener } from './listeners';
import type { View } from './view';

/** What `android:onClick` sets. It looks for its method only at the click, in the view's context and those it wraps. */
export class DeclaredClickListener extends OnClickListener {
  constructor(private readonly methodName: string) {
    super();
  }

  onClick(view: View): void {
    for (let context: Context | null = view.getContext(); context; context = context.wrapped) {
      const owner = currentMachine().program?.findClass(typeInfoOf(context).binaryName);
      const method = owner?.findMethod(this.methodName, ['android.view.View']);
      if (method) return invoke(method, context, view);
    }
    const idName = view.idName();
    throw new IllegalStateException(
      `Could not find method ${this.methodName}(View) in a parent or ancestor Context for android:onClick attribute ` +
        `defined on view class ${typeInfoOf(view).binaryName}${idName === undefined ? '' : ` with id '${idName}'`}`,
    );
  }
}

function invoke(method: AppMethod, context: Context, view: View): void {
  const depth = stackDepth();
  try {
    method.invoke(context, view);
  } catch (caught) {
    const cause = new InvocationTargetException(null, toThrowable(caught, depth));
    throw new IllegalStateException('Could not execute method for android:onClick', cause);
  }
}
