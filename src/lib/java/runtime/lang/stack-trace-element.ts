import { java, javaClass } from '../core/declare';
import type { StackFrame } from '../core/call-stack';
import type { Reference } from '../core/values';
import { hashCode, JavaObject } from './object';

@javaClass('public final class java.lang.StackTraceElement implements Serializable')
export class StackTraceElement extends JavaObject {
  constructor(readonly frame: StackFrame) {
    super();
  }

  @java('public String getClassName()')
  getClassName(): string {
    return this.frame.className;
  }

  @java('public String getMethodName()')
  getMethodName(): string {
    return this.frame.methodName;
  }

  @java('public String getFileName()')
  getFileName(): string {
    return this.frame.path.slice(this.frame.path.lastIndexOf('/') + 1);
  }

  @java('public int getLineNumber()')
  getLineNumber(): number {
    return this.frame.line;
  }

  override equals(other: Reference): boolean {
    return other instanceof StackTraceElement && other.toString() === this.toString();
  }

  override hashCode(): number {
    return hashCode(this.toString());
  }

  override toString(): string {
    return `${this.getClassName()}.${this.getMethodName()}(${this.getFileName()}:${this.getLineNumber()})`;
  }
}
