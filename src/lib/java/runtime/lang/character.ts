import { java, javaClass } from '../core/declare';
import { JavaObject } from './object';

@javaClass('public final class java.lang.Character')
export class Character extends JavaObject {
  constructor(public value: number = 0) {
    super();
  }

  @java('public static Character valueOf(char value)')
  static valueOf(value: number): Character {
    return new Character(value);
  }
}
