package pvm.pcode.routine;

import java.util.Locale;
import pvm.pcode.syntax.StackEffect;

/** A routine of the run-time library. It is written as its name in lower case. */
public interface Routine {
  /** The most arguments that any routine takes. */
  int MAX_ARGUMENTS = 6;

  String name();

  Spec spec();

  default String mnemonic() {
    return name().toLowerCase(Locale.ROOT);
  }

  /**
   * What a container and the verifier need to know of a routine. The hundreds of its number say
   * which {@link Topic} it belongs to, and its stack picture names its arguments and result.
   */
  final class Spec {
    private final int number;
    private final String stack;
    private final String meaning;
    private final int arguments;
    private final int results;

    Spec(int number, String stack, String meaning) {
      StackEffect effect = StackEffect.parse(stack);
      this.number = number;
      this.stack = stack;
      this.meaning = meaning;
      this.arguments = effect.pops();
      this.results = effect.pushes();
    }

    public int number() {
      return number;
    }

    public String stack() {
      return stack;
    }

    public String meaning() {
      return meaning;
    }

    public int arguments() {
      return arguments;
    }

    public int results() {
      return results;
    }
  }
}
