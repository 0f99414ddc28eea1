package pvm.compiler.tac;

import java.util.function.Supplier;
import pvm.compiler.DeepStack;
import pvm.compiler.source.CompileException;

/** Runs work that recurses over a checked tree, and so can find no errors, on the deep stack. */
public final class Deep {
  private Deep() {}

  public static <T> T get(Supplier<T> work) {
    try {
      return DeepStack.run(work::get);
    } catch (CompileException e) {
      throw new IllegalStateException("a supplier cannot throw this", e);
    }
  }
}
