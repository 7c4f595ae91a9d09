// Runs a class's static initialisers on its first use.
import { currentMachine, stackDepth } from './machine';
import { newThrowable, toThrowable } from './throwing';
import { isInstance, libraryClass } from './types';

export class StaticInitializer {
  /** True while it runs too, so that the class can use itself. False again if it fails. */
  hasBegun = false;
  private hasFailed = false;

  constructor(
    private readonly className: string,
    /** Those of the supertypes that come first. */
    private readonly earlier: () => readonly StaticInitializer[],
    private readonly body: () => void,
  ) {}

  run(): void {
    currentMachine().fuel.refuseProbe();
    if (this.hasFailed) throw newThrowable('NoClassDefFoundError', this.className);
    const depth = stackDepth();
    this.hasBegun = true;
    try {
      for (const other of this.earlier()) if (!other.hasBegun) other.run();
      this.body();
    } catch (caught) {
      this.hasBegun = false;
      this.hasFailed = true;
      const thrown = toThrowable(caught, depth);
      if (isInstance(thrown, libraryClass('java.lang.Error'))) throw thrown;
      const wrapper = newThrowable('ExceptionInInitializerError');
      wrapper.initCause(thrown);
      throw wrapper;
    }
  }
}
