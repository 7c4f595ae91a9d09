import { java, javaClass } from '../core/declare';
import { JavaObject } from '../lang/object';
import type { ThreadFactory } from './executor';
import { ScheduledPool } from './scheduled-pool';
import { ThreadPool } from './thread-pool';

@javaClass('public class java.util.concurrent.Executors')
export class Executors extends JavaObject {
  @java('public static ExecutorService newSingleThreadExecutor()')
  @java('public static ExecutorService newSingleThreadExecutor(ThreadFactory factory)')
  static newSingleThreadExecutor(factory?: ThreadFactory): ThreadPool {
    return Executors.newFixedThreadPool(1, factory);
  }

  @java('public static ExecutorService newFixedThreadPool(int size)')
  @java('public static ExecutorService newFixedThreadPool(int size, ThreadFactory factory)')
  static newFixedThreadPool(size: number, factory?: ThreadFactory): ThreadPool {
    return new ThreadPool({ coreSize: size, maximumSize: size, factory });
  }

  @java('public static ExecutorService newCachedThreadPool()')
  @java('public static ExecutorService newCachedThreadPool(ThreadFactory factory)')
  static newCachedThreadPool(factory?: ThreadFactory): ThreadPool {
    return new ThreadPool({ coreSize: 0, maximumSize: Infinity, factory });
  }

  @java('public static ScheduledExecutorService newSingleThreadScheduledExecutor()')
  @java('public static ScheduledExecutorService newSingleThreadScheduledExecutor(ThreadFactory factory)')
  static newSingleThreadScheduledExecutor(factory?: ThreadFactory): ScheduledPool {
    return Executors.newScheduledThreadPool(1, factory);
  }

  @java('public static ScheduledExecutorService newScheduledThreadPool(int size)')
  @java('public static ScheduledExecutorService newScheduledThreadPool(int size, ThreadFactory factory)')
  static newScheduledThreadPool(size: number, factory?: ThreadFactory): ScheduledPool {
    return new ScheduledPool({ coreSize: size, maximumSize: Math.max(size, 1), factory });
  }
}
