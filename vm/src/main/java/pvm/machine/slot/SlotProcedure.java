package pvm.machine.slot;

import java.util.ArrayList;
import java.util.List;
import pvm.machine.link.LinkedModule;
import pvm.machine.link.LinkedProcedure;

/** The slot code of a procedure. It never runs off its end. */
public record SlotProcedure(LinkedProcedure procedure, List<Statement> statements) {
  /** How deep a {@link Value} may be. Deeper computations go through slots. */
  public static final int MAX_HEIGHT = 24;

  /** Translates the procedures that a module defines, starting with its main program. */
  public static List<SlotProcedure> translate(LinkedModule module) {
    VariableUses uses = new VariableUses(module);
    List<SlotProcedure> translated = new ArrayList<>();
    for (LinkedProcedure procedure : module.ownProcedures()) {
      List<Statement> body = Translator.translate(procedure, uses);
      List<Statement> statements = new ArrayList<>(UnsetLocals.clears(procedure, body, uses));
      statements.addAll(body);
      translated.add(new SlotProcedure(procedure, statements));
    }
    return translated;
  }
}
