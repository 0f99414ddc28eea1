package pvm.compiler.tac;

import java.util.List;
import pvm.compiler.DeepStack;
import pvm.compiler.codegen.CodeGenerator;
import pvm.compiler.tac.code.TacProgram;
import pvm.compiler.tac.print.Layout;
import pvm.compiler.tac.print.Listing;
import pvm.compiler.tac.simulate.Simulator;
import pvm.compiler.tac.translate.Scheme;
import pvm.compiler.tac.translate.TacTranslator;
import pvm.compiler.tree.Program;
import pvm.pcode.PcodeModule;
import pvm.pcode.verify.Verifier;
import pvm.pcode.verify.VerifyException;

/** The listing that {@code pvm show tac} prints without options. */
public final class TacListing {
  private TacListing() {}

  /** Translates the tree of a program or of a fragment. */
  public static String of(Program tree) {
    return DeepStack.get(
        () ->
            listing(
                TacTranslator.translate(tree, CodeGenerator.generate(tree), Scheme.DEFAULT)
                    .program()));
  }

  /** Translates P-code, which must be such as passes the verifier. */
  public static String of(PcodeModule module) {
    try {
      return listing(Simulator.simulate(Verifier.verify(module)));
    } catch (VerifyException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  private static String listing(TacProgram program) {
    return Listing.of(program, Layout.DEFAULT, List.of());
  }
}
