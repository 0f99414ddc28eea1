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

  /** An instruction of a procedure whose code has replaced the call at {@code call}. */
  record Inlined(LinkedProcedure procedure, int origin, int call) {}

  /**
   * The calls that would be in progress at an origin in this code if nothing had been inlined, the
   * innermost first and this procedure last. The origin {@code ~n} stands for inlined place n.
   */
  public List<Crash.Call> callsAt(int origin) {
    List<Crash.Call> calls = new ArrayList<>();
    int at = origin;
    while (at < 0) {
      Inlined place = inlined.get(~at);
      calls.add(new Crash.Call(place.procedure(), place.origin()));
      at = place.call();
    }
    calls.add(new Crash.Call(procedure, at));
    return calls;
  }
}
