package pvm.compiler.tac.expand;

import java.util.ArrayList;
import java.util.List;
import pvm.compiler.tac.code.Address;
import pvm.compiler.tac.code.AliasAnalysis;
import pvm.compiler.tac.code.Quad;
import pvm.compiler.tac.code.TacProgram;
import pvm.compiler.tac.code.Temporaries;
import pvm.pcode.PcodeModule;
import pvm.pcode.Procedure;

/** Makes a module of three-address code. */
public final class Expander {
  private Expander() {}

  public static PcodeModule expand(TacProgram program, Expansion expansion) {
    AliasAnalysis aliasing = AliasAnalysis.of(program);
    Temporaries temporaries = new Temporaries(program);
    List<Procedure> procedures = new ArrayList<>();
    for (int number = 0; number < program.bodies().size(); number++) {
      List<Quad> body = Arguments.gather(program, program.body(number), temporaries);
      Emitter out = new Emitter(program, number);
      if (expansion == Expansion.MACRO) {
        body.forEach(quad -> out.statement(Tree.of(quad)));
      } else {
        Address last = number == PcodeModule.MAIN ? program.lastValue() : null;
        if (last != null) {
          body.add(
              Quad.of(Quad.Kind.RETURN, null, List.of(last), body.get(body.size() - 1).line()));
        }
        new TreeBuilder(out, aliasing).build(body);
      }
      procedures.add(
          out.finish(!body.isEmpty() && body.get(body.size() - 1).kind() == Quad.Kind.RETURN));
    }
    PcodeModule declarations = program.declarations();
    return new PcodeModule(
        declarations.sourceFile(), declarations.language(), declarations.globals(), procedures);
  }
}
