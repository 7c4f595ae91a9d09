import { javaClass } from '../core/declare';
import { JavaObject } from './object';

@javaClass('public interface java.lang.AutoCloseable', { abstract: { close: 'void close() throws Exception' } })
export abstract class AutoCloseable extends JavaObject {
  abstract close(): void;
}
