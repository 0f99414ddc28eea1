package pvm.compiler.tac.print;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pvm.compiler.tac.code.Address;
import pvm.compiler.tac.code.Operator;
import pvm.compiler.tac.code.Quad;
import pvm.compiler.tac.code.TacProgram;
import pvm.compiler.tac.notation.Overloading;
import pvm.pcode.Operand;

/** Writes the instructions of one procedure. It must be given them in their order. */
public final class QuadPrinter {
  /** Says how a jump names a label of a procedure. */
  public interface Targets {
    String name(int procedure, int label);
  }

  private final TacProgram program;
  private final int procedure;
  private final Vocabulary words;
  private final boolean dragon;
  private final Targets targets;
  private final @Nullable Overloading overloading;

  /** With {@code overloading} the text reads back; without, each operator has its symbol. */
  public QuadPrinter(
      TacProgram program,
      int procedure,
      Vocabulary words,
      boolean dragon,
      Targets targets,
      @Nullable Overloading overloading) {
    this.program = program;
    this.procedure = procedure;
    this.words = words;
    this.dragon = dragon;
    this.targets = targets;
    this.overloading = overloading;
  }

  public String print(Quad quad) {
    Address result = quad.result();
    String text =
        (result == null || quad.kind() == Quad.Kind.READ ? "" : words.of(result) + " = ")
            + action(quad);
    if (overloading != null) {
      overloading.pass(quad);
    }
    return text;
  }

  private String action(Quad quad) {
    return switch (quad.kind()) {
      case COPY ->
          stored(
              quad.argument(0), overloading != null && overloading.isDeclaredReal(quad.result()));
      case COMPUTE -> operation(quad);
      case CHECK -> check(quad);
      case LOAD -> access(quad);
      case STORE ->
          access(quad)
              + " = "
              + stored(
                  quad.argument(quad.arguments().size() - 1),
                  overloading != null && overloading.accessesReal(quad));
      case MOVE -> "move " + arguments(quad) + ", " + Vocabulary.parameters(quad.detail());
      case READ -> "read " + words.of(requireNonNull(quad.result()));
      case WRITE ->
          (overloading != null && overloading.sortOf(quad.argument(0)) == Overloading.Sort.REAL
                  ? "wri "
                  : "write ")
              + arguments(quad);
      case PARAM -> "param " + arguments(quad);
      case CALL -> "call " + words.callee(quad) + ", " + program.parameterCount(quad);
      case LABEL -> dragon ? target(quad.label()) + ":" : "label " + target(quad.label());
      case GOTO -> "goto " + destination(quad);
      case IF, IF_FALSE ->
          keyword(quad.kind(), dragon)
              + " "
              + (quad.operator() == null ? arguments(quad) : operation(quad))
              + " goto "
              + destination(quad);
      case SWITCH -> "switch " + arguments(quad) + " " + destination(quad);
      case RETURN -> ("return " + arguments(quad)).strip();
      case HALT -> "halt";
    };
  }

  /** The word that an instruction of this kind begins with. */
  public static String keyword(Quad.Kind kind, boolean dragon) {
    return kind == Quad.Kind.IF_FALSE && dragon ? "ifFalse" : kind.name().toLowerCase(Locale.ROOT);
  }

  /** Where a jump leads. */
  String destination(Quad quad) {
    if (quad.detail() instanceof Operand.FarLabel far) {
      return targets.name(far.procedure(), far.label())
          + " in "
          + program.procedure(far.procedure()).name();
    } else if (quad.detail() instanceof Operand.Table table) {
      String labels = table.labels().stream().map(this::target).collect(Collectors.joining(", "));
      return "from " + table.low() + " goto " + labels + " else " + target(table.otherwise());
    }
    return target(quad.label());
  }

  private String operation(Quad quad) {
    Operator operator = requireNonNull(quad.operator());
    boolean plain =
        overloading == null
            || operator.isLogical()
            || overloading.isPlain(operator, quad.arguments());
    String symbol = plain ? operator.symbol() : operator.opcode().mnemonic();
    if (operator.isInfix()) {
      return words.of(quad.argument(0)) + " " + symbol + " " + words.of(quad.argument(1));
    }
    StringJoiner operands = new StringJoiner(", ");
    for (Address operand : quad.arguments()) {
      // "length &x" could be a bitwise and.
      operands.add(
          operand instanceof Address.Location ? "(" + words.of(operand) + ")" : words.of(operand));
    }
    String parameters = Vocabulary.parameters(quad.detail());
    return symbol + " " + operands + (parameters.isEmpty() ? "" : ", " + parameters);
  }

  private String check(Quad quad) {
    String start = requireNonNull(quad.operator()).symbol() + " " + words.of(quad.argument(0));
    if (quad.arguments().size() == 2) {
      return start + " in 0.." + words.of(quad.argument(1));
    }
    return quad.detail() instanceof Operand.Range
        ? start + " in " + Vocabulary.parameters(quad.detail())
        : start;
  }

  private String access(Quad quad) {
    return quad.isIndexed()
        ? words.base(quad.argument(0)) + "[" + words.of(quad.argument(1)) + "]"
        : "*" + words.of(quad.argument(0));
  }

  /** The reader converts an integer constant that is stored in a real, so bits must be a real. */
  private String stored(Address value, boolean inReal) {
    Operand.Constant constant = value.constant();
    return words.of(
        inReal && constant != null
            ? new Address.Literal(new Operand.Constant(Operand.Constant.Kind.REAL, constant.bits()))
            : value);
  }

  private String arguments(Quad quad) {
    return quad.arguments().stream().map(words::of).collect(Collectors.joining(", "));
  }

  private String target(int label) {
    return targets.name(procedure, label);
  }
}
