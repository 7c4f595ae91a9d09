import { java, javaClass } from '../core/declare';
import { IllegalArgumentException } from '../lang/exceptions';

@javaClass('public class java.util.regex.PatternSyntaxException extends IllegalArgumentException')
export class PatternSyntaxException extends IllegalArgumentException {
  constructor(
    private readonly description = '',
    private readonly pattern = '',
    private readonly index = -1,
  ) {
    super();
  }

  @java('public String getDescription()')
  getDescription(): string {
    return this.description;
  }

  @java('public String getPattern()')
  getPattern(): string {
    return this.pattern;
  }

  @java('public int getIndex()')
  getIndex(): number {
    return this.index;
  }

  override getMessage(): string {
    if (this.index < 0) return `${this.description}\n${this.pattern}`;
    const pointer = this.index < this.pattern.length ? `\n${' '.repeat(this.index)}^` : '';
    return `${this.description} near index ${this.index}\n${this.pattern}${pointer}`;
  }
}
