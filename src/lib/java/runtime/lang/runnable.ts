import { javaClass } from '../core/declare';
import { JavaObject } from './object';

@javaClass('public interface java.lang.Runnable', { abstract: { run: 'void run()' } })
export abstract class Runnable extends JavaObject {
  abstract run(): void;
}
