package pvm.compiler.tac.expand;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import pvm.compiler.tac.code.Address;
import pvm.compiler.tac.code.Quad;
import pvm.compiler.tac.code.TacProgram;
import pvm.compiler.tac.code.Temporaries;

/** Moves each {@code param} into its call, whose arguments P-code needs together on the stack. */
final class Arguments {
  private Arguments() {}

  /** A parameter that does not stand right before its call waits in a temporary. */
  static List<Quad> gather(TacProgram program, List<Quad> body, Temporaries temporaries) {
    List<Quad> code = new ArrayList<>();
    Deque<Integer> waiting = new ArrayDeque<>();
    for (Quad quad : body) {
      if (quad.kind() == Quad.Kind.PARAM) {
        waiting.push(code.size());
      }
      if (quad.kind() != Quad.Kind.CALL) {
        code.add(quad);
        continue;
      }
      Deque<Address> arguments = new ArrayDeque<>(quad.arguments());
      for (int count = program.parameterCount(quad); count > 0; count--) {
        int index = waiting.pop();
        Quad parameter = code.get(index);
        if (index == code.size() - 1) {
          code.remove(index);
          arguments.push(parameter.argument(0));
        } else if (parameter.argument(0) instanceof Address.Literal) {
          code.set(index, parameter.withArguments(List.of()));
          arguments.push(parameter.argument(0));
        } else {
          arguments.push(temporaries.fresh());
          code.set(index, Quad.copy(arguments.element(), parameter.argument(0), parameter.line()));
        }
      }
      code.add(quad.withArguments(List.copyOf(arguments)));
    }
    code.removeIf(quad -> quad.kind() == Quad.Kind.PARAM);
    return code;
  }
}
