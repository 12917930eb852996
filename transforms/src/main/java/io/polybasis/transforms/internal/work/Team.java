package io.polybasis.transforms.internal.work;

import java.util.concurrent.Executor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/**
 * The caller and its helper threads, for the length of one call.
 *
 * <p>Between loops the helpers spin: a call has hundreds of short loops, and waking a parked thread
 * takes as long as one of them. Nothing here blocks, so an interrupt neither disturbs the work nor
 * is lost. The caller does whatever no helper has claimed, so it never waits for a free thread.
 */
public final class Team implements AutoCloseable {
  public static final Team ALONE = new Team(1);

  private static final int PROCESSORS = Runtime.getRuntime().availableProcessors();

  /** Spins before each yield, which lets a descheduled team mate run on a crowded machine. */
  private static final int PATIENCE = 256;

  private final int size;
  private volatile Loop current;
  private volatile boolean closed;

  private Team(int size) {
    this.size = size;
  }

  /** A team of at most {@code threads}, and no more than there are processors. */
  public static Team of(int threads) {
    int size = Math.min(threads, PROCESSORS);
    return size == 1 ? ALONE : start(size, Pool.HELPERS);
  }

  static Team start(int size, Executor helpers) {
    Team team = new Team(size);
    try {
      for (int k = 1; k < size; k++) {
        helpers.execute(team::help);
      }
    } catch (OutOfMemoryError | RuntimeException noMoreThreads) {
      // The members that there are claim all the work between them.
      return team;
    }
    return team;
  }

  public int size() {
    return size;
  }

  /** Runs body(0), …, body(count − 1), and returns when all have ended. */
  public void forEach(int count, IntConsumer body) {
    if (size == 1 || count == 1) {
      for (int k = 0; k < count; k++) {
        body.accept(k);
      }
      return;
    }
    Loop loop = new Loop(count, body);
    current = loop;
    loop.work();
    for (int spins = 1; loop.ended.get() < count; spins++) {
      pause(spins);
    }
    if (loop.failure instanceof Error error) {
      throw error;
    }
    if (loop.failure instanceof RuntimeException exception) {
      throw exception;
    }
  }

  /** Splits [0, count) into one range for each member. */
  public void forRanges(int count, Range body) {
    int parts = Math.min(size, count);
    forEach(parts, k -> body.run(boundary(k, parts, count), boundary(k + 1, parts, count)));
  }

  /** Where part k of [0, count) begins. */
  public static int boundary(int k, int parts, int count) {
    return (int) ((long) count * k / parts);
  }

  /** Work on the indices from ≤ k < to. */
  public interface Range {
    void run(int from, int to);
  }

  @Override
  public void close() {
    if (size > 1) {
      closed = true;
    }
  }

  private void help() {
    for (int spins = 1; !closed; spins++) {
      Loop loop = current;
      if (loop != null) {
        loop.work();
      }
      pause(spins);
    }
  }

  @SuppressWarnings("ThreadPriorityCheck") // Only a hint: nothing relies on the yield.
  private static void pause(int spins) {
    if (spins % PATIENCE == 0) {
      Thread.yield();
    } else {
      Thread.onSpinWait();
    }
  }

  private static final class Loop {
    final int count;
    final IntConsumer body;
    final AtomicInteger next = new AtomicInteger();
    final AtomicInteger ended = new AtomicInteger();
    volatile Throwable failure;

    Loop(int count, IntConsumer body) {
      this.count = count;
      this.body = body;
    }

    void work() {
      for (int k = next.get(); k < count; k = next.get()) {
        if (next.compareAndSet(k, k + 1)) {
          try {
            body.accept(k);
          } catch (RuntimeException | Error e) {
            failure = e;
          }
          ended.incrementAndGet();
        }
      }
    }
  }

  /** Daemons, which never hold the JVM open, and which leave after ten idle seconds. */
  private static final class Pool {
    static final Executor HELPERS =
        new ThreadPoolExecutor(
            0,
            PROCESSORS,
            10,
            TimeUnit.SECONDS,
            new SynchronousQueue<>(),
            task -> {
              Thread thread = new Thread(task, "polybasis-helper");
              thread.setDaemon(true);
              return thread;
            },
            new ThreadPoolExecutor.DiscardPolicy());
  }
}
