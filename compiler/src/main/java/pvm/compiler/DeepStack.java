package pvm.compiler;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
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
    FutureTask<T> result = new FutureTask<>(task::run);
    new Thread(null, result, "pvm compiler", STACK_BYTES).start();
    boolean interrupted = false;
    try {
      while (true) {
        try {
          return result.get();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    } catch (ExecutionException e) {
      if (e.getCause() instanceof CompileException errors) {
        throw errors;
      }
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new IllegalStateException(e);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
