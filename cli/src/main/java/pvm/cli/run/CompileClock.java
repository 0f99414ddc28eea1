package pvm.cli.run;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import pvm.cli.io.Refusal;

/** Holds reading and compiling a program to the time limit of its run. */
final class CompileClock {
  private final Duration limit;
  private final long start = System.nanoTime();

  CompileClock(Duration limit) {
    this.limit = limit;
  }

  Duration spent() {
    return Duration.ofNanos(System.nanoTime() - start);
  }

  /**
   * A compiler cannot be stopped, so it works on a thread that is left behind if it is too slow.
   */
  <T> T within(String file, Supplier<T> work) {
    FutureTask<T> task = new FutureTask<>(work::get);
    Thread thread = new Thread(task, "pvm loader");
    thread.setDaemon(true);
    thread.start();
    try {
      return task.get(TimeUnit.NANOSECONDS.convert(limit.minus(spent())), TimeUnit.NANOSECONDS);
    } catch (TimeoutException | InterruptedException e) {
      throw Refusal.limit(file + ": the time limit was reached before the program could start");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) requireNonNull(e.getCause());
    }
  }
}
