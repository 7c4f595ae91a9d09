// How a TextView shows its text, and how it moves through it.
import { java, javaClass } from '../../java/runtime/core/declare';
import { perRun } from '../../java/runtime/core/machine';
import { JavaObject } from '../../java/runtime/lang/object';

@javaClass('public interface android.text.method.TransformationMethod')
export abstract class TransformationMethod extends JavaObject {}

@javaClass('public class android.text.method.PasswordTransformationMethod implements TransformationMethod', {
  constructors: 'default',
})
export class PasswordTransformationMethod extends JavaObject {
  @java('public static PasswordTransformationMethod getInstance()')
  static getInstance(): PasswordTransformationMethod {
    return instances().password;
  }
}

@javaClass('public class android.text.method.HideReturnsTransformationMethod implements TransformationMethod', {
  constructors: 'default',
})
export class HideReturnsTransformationMethod extends JavaObject {
  @java('public static HideReturnsTransformationMethod getInstance()')
  static getInstance(): HideReturnsTransformationMethod {
    return instances().hideReturns;
  }
}

@javaClass('public interface android.text.method.MovementMethod')
export abstract class MovementMethod extends JavaObject {}

@javaClass('public class android.text.method.ScrollingMovementMethod implements MovementMethod', {
  constructors: 'default',
})
export class ScrollingMovementMethod extends JavaObject {
  @java('public static MovementMethod getInstance()')
  static getInstance(): MovementMethod {
    return instances().scrolling;
  }
}

@javaClass('public class android.text.method.LinkMovementMethod extends ScrollingMovementMethod', {
  constructors: 'default',
})
export class LinkMovementMethod extends ScrollingMovementMethod {
  @java('public static MovementMethod getInstance()')
  static override getInstance(): MovementMethod {
    return instances().link;
  }
}

const instances = perRun(() => ({
  password: new PasswordTransformationMethod(),
  hideReturns: new HideReturnsTransformationMethod(),
  scrolling: new ScrollingMovementMethod(),
  link: new LinkMovementMethod(),
}));
