package pvm.machine.slot;

import java.util.ArrayList;
import java.util.List;
import pvm.machine.engine.Crash;
import pvm.machine.link.LinkedProcedure;

/**
 * The optimised slot code of a procedure. It never runs off its end.
 *
 * @param frameSize the cells of its record, with those that optimising has added
 * @param lowestLabel no label in it is lower
 * @param inlined the places in its code that came from other procedures
 */
public record SlotProcedure(
    LinkedProcedure procedure,
    List<Statement> statements,
    int frameSize,
    int lowestLabel,
    Escapes escapes,
    List<Inlined> inlined) {
  /** How deep a {@link Value} may be. Deeper computations go through slots. */
  public static final int MAX_HEIGHT = 24;

  /** A source line of a procedure whose code has replaced the call at {@code call}. */
  record Inlined(LinkedProcedure procedure, int line, int call) {}

  /**
   * The calls that would be in progress at a line of this code if nothing had been inlined, the
   * innermost first and this procedure last. The line {@code ~n} stands for inlined place n.
   */
  public List<Crash.Call> callsAt(int line) {
    List<Crash.Call> calls = new ArrayList<>();
    int at = line;
    while (at < 0) {
      Inlined place = inlined.get(~at);
      calls.add(new Crash.Call(place.procedure(), place.line()));
      at = place.call();
    }
    calls.add(new Crash.Call(procedure, at));
    return calls;
  }
}
