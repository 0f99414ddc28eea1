package pvm.compiler.tac.notation;

import java.util.Objects;
import pvm.compiler.tac.code.Operator;
import pvm.compiler.tac.code.Quad;
import pvm.compiler.tac.code.TacProgram;

/**
 * What {@code + - * /} mean in a text.
 *
 * @param wrapping whether integers wrap around, as after {@code .unchecked}, and do not trap
 * @param ieee whether reals give infinities, as after {@code .ieee}, and do not trap
 */
public record OperatorMeaning(boolean wrapping, boolean ieee) {
  /** The meaning that suits most of a program's operators. */
  public static OperatorMeaning of(TacProgram program) {
    int wrapping = 0;
    int ieee = 0;
    for (Operator operator :
        program.quads().map(Quad::operator).filter(Objects::nonNull).toList()) {
      switch (operator) {
        case ADD, SUBTRACT, MULTIPLY -> wrapping--;
        case ADD_REAL, SUBTRACT_REAL, MULTIPLY_REAL, DIVIDE_REAL -> ieee--;
        default -> {
          wrapping += operator.isWrapping() ? 1 : 0;
          ieee += operator.isIeee() ? 1 : 0;
        }
      }
    }
    return new OperatorMeaning(wrapping > 0, ieee > 0);
  }
}
