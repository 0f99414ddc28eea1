package pvm.compiler.pascal.bound;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.source.Span;

/**
 * A checked program or fragment.
 *
 * @param files those of the header other than input and output, in order
 * @param last for a fragment, the expression or call that it ends in, if any
 * @param hasFarJumps whether some goto leaves its routine
 */
public record BoundProgram(
    String name,
    List<File> files,
    List<BoundDeclaration> declarations,
    BoundStatement statements,
    @Nullable Bound last,
    boolean isFragment,
    boolean hasFarJumps) {
  /** A file that takes its name from the command line. */
  public record File(Symbol.Variable variable, Span span) {}
}
