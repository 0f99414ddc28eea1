package pvm.machine.jit;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.machine.link.LinkedProcedure;

/**
 * How a procedure's static method is called: with {@code calls} (see {@link Support}), the static
 * link if it is nested, and the arguments.
 */
final class Signature {
  /** The JVM local of the static link. */
  static final int LINK = 2;

  /** With more parameters than this, all go through {@link Support#passed}. */
  private static final int MOST_IN_LOCALS = 32;

  final LinkedProcedure procedure;

  /** Those of its parameters that are parameters of the method: all or none. */
  final List<Home.Local> parameters = new ArrayList<>();

  /** How many JVM locals the method's parameters take. */
  final int slots;

  /** What a main program leaves is no result, because it ends with {@code stp}. */
  final @Nullable Kind result;

  Signature(ModulePlan plan, LinkedProcedure procedure) {
    this.procedure = procedure;
    CellTypes uses = plan.usesOf(procedure);
    int count = procedure.definition().parameters();
    int next = isNested() ? LINK + 1 : LINK;
    for (int i = 0; i < count && count <= MOST_IN_LOCALS; i++) {
      Kind kind = uses.kindOf(LinkedProcedure.FIRST_PARAMETER + i);
      parameters.add(new Home.Local(next, kind));
      next += kind.slots;
    }
    this.slots = next;
    this.result =
        !procedure.isMain() && procedure.definition().results() > 0
            ? uses.kindOf(CellTypes.RESULT)
            : null;
  }

  boolean isNested() {
    return procedure.parent() != null;
  }

  String descriptor() {
    StringBuilder text = new StringBuilder(isNested() ? "(JI" : "(J");
    for (Home.Local parameter : parameters) {
      text.append(parameter.kind().descriptor);
    }
    return text.append(')').append(result == null ? "V" : result.descriptor).toString();
  }
}
