package pvm.compiler.tac.print;

import org.jspecify.annotations.Nullable;
import pvm.compiler.tac.code.Quad;

/**
 * How a listing looks.
 *
 * @param dragon whether it has the Dragon Book's {@code L1:} and {@code ifFalse}, not Louden's
 * @param first the number of the first instruction, or null for labels in place of numbers
 */
public record Layout(Detail detail, boolean dragon, @Nullable Integer first) {
  public static final Layout DEFAULT = new Layout(Detail.RUNNABLE, false, null);

  /** How much a listing says. */
  public enum Detail {
    /** The instructions without the checks, as a book has them. */
    PLAIN,
    /** All instructions, but no directives. */
    INSTRUCTIONS,
    /** Also the directives without which it would not run. */
    RUNNABLE,
    /** Also every type, and the source file and its lines. */
    COMPLETE
  }

  /** Whether an instruction is listed. */
  public boolean shows(Quad quad) {
    return quad.kind() != Quad.Kind.CHECK || shows(Detail.INSTRUCTIONS);
  }

  boolean shows(Detail wanted) {
    return detail.compareTo(wanted) >= 0;
  }
}
