package pvm.compiler;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pvm.compiler.source.CompileException;

/** Runs a task that recurses over a tree on a stack that holds the deepest tree a parser allows. */
public final class DeepStack {
  private static final long STACK_BYTES = 256L << 20;

  /** Work that may find errors. */
  public interface Task<T> {
    T run() throws CompileException;
  }

  private DeepStack() {}

  public static <T> T run(Task<T> task) throws CompileException {
    Attempt<T> attempt = new Attempt<>(task);
    Thread thread = new Thread(null, attempt, "pvm compiler", STACK_BYTES);
    thread.start();
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    return attempt.outcome();
  }

  /** The same for work on a checked tree, which can find no errors. */
  public static <T> T get(Supplier<T> work) {
    try {
      return run(work::get);
    } catch (CompileException e) {
      throw new IllegalStateException("a supplier cannot throw this", e);
    }
  }

  /** What {@code FutureTask} would do, without the milliseconds that its first use takes. */
  private static final class Attempt<T> implements Runnable {
    private final Task<T> task;
    private @Nullable T result;
    private @Nullable Throwable failure;

    Attempt(Task<T> task) {
      this.task = task;
    }

    @Override
    public void run() {
      try {
        result = task.run();
      } catch (CompileException | RuntimeException | Error e) {
        failure = e;
      }
    }

    T outcome() throws CompileException {
      if (failure instanceof CompileException errors) {
        throw errors;
      } else if (failure instanceof RuntimeException bug) {
        throw bug;
      } else if (failure instanceof Error error) {
        throw error;
      }
      return requireNonNull(result);
    }
  }
}
