package pvm.machine.slot;

import java.util.ArrayList;
import java.util.List;
import pvm.machine.link.LinkedProcedure;

/** The slot code of a procedure while it is being improved, with its supply of cells and labels. */
final class Body {
  final LinkedProcedure procedure;
  final List<SlotProcedure.Inlined> inlined = new ArrayList<>();
  List<Statement> statements;
  int frameSize;

  /** P-code has no negative labels, so new ones count downwards. */
  int lowestLabel;

  Body(LinkedProcedure procedure) {
    this.procedure = procedure;
    this.statements = Translator.translate(procedure);
    this.frameSize = procedure.frameSize();
  }

  Value.Cell newCell() {
    return new Value.Cell(0, frameSize++);
  }

  int newLabel() {
    return --lowestLabel;
  }
}
