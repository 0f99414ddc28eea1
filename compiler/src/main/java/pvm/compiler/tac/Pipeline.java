package pvm.compiler.tac;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pvm.compiler.Compilation;
import pvm.compiler.DeepStack;
import pvm.compiler.tac.code.TacProgram;
import pvm.compiler.tac.expand.Expander;
import pvm.compiler.tac.expand.Expansion;
import pvm.compiler.tac.graph.Optimizer;
import pvm.compiler.tac.simulate.Simulator;
import pvm.compiler.tac.translate.Conditions;
import pvm.compiler.tac.translate.Scheme;
import pvm.compiler.tac.translate.TacTranslator;
import pvm.compiler.tac.translate.Translation;
import pvm.compiler.tree.Program;
import pvm.pcode.verify.Verifier;
import pvm.pcode.verify.VerifyException;

/**
 * The way of a program to its P-code. Any choice here leads through three-address code.
 *
 * @param conditions how conditions are translated, or null if nobody has said
 * @param expansion how the code becomes P-code again, or null if nobody has said
 */
public record Pipeline(
    @Nullable Conditions conditions, boolean optimize, @Nullable Expansion expansion) {
  /** From the tree straight to P-code. */
  public static final Pipeline DIRECT = new Pipeline(null, false, null);

  public boolean isDirect() {
    return conditions == null && !optimize && expansion == null;
  }

  /** The compilation, with the P-code that comes out of this pipeline. */
  public Compilation follow(Compilation compilation) throws VerifyException {
    if (isDirect()) {
      return compilation;
    }
    TacProgram program = translate(compilation, false, false).program();
    return compilation.withModule(
        Expander.expand(program, Objects.requireNonNullElse(expansion, Expansion.TREE)));
  }

  /** The three-address code in this pipeline: as it was written, from the tree, or from P-code. */
  public Translation translate(Compilation compilation, boolean bytes, boolean explain)
      throws VerifyException {
    Program tree = compilation.tree();
    Translation translation;
    if (tree != null) {
      Scheme scheme =
          new Scheme(Objects.requireNonNullElse(conditions, Conditions.VALUE), bytes, explain);
      translation =
          DeepStack.get(() -> TacTranslator.translate(tree, compilation.module(), scheme));
    } else {
      TacProgram written = compilation.tac();
      translation =
          new Translation(
              written != null ? written : Simulator.simulate(Verifier.verify(compilation.module())),
              List.of());
    }
    return optimize
        ? new Translation(Optimizer.optimize(translation.program()), List.of())
        : translation;
  }
}
