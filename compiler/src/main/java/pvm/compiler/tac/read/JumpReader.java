package pvm.compiler.tac.read;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import pvm.compiler.message.TacMessage;
import pvm.pcode.Operand;
import pvm.pcode.PcodeModule;
import pvm.pcode.syntax.LineScanner;
import pvm.pcode.syntax.SyntaxException;

/** Reads where the jumps of one procedure lead. */
final class JumpReader {
  private final Declarations declarations;
  private final Scope scope;

  /** Books jump to the number after the last line without writing that line. */
  private final String numberAtEnd;

  private final int labelAtEnd;

  JumpReader(Declarations declarations, Scope scope) {
    this.declarations = declarations;
    this.scope = scope;
    OptionalLong last =
        scope.labels.keySet().stream()
            .filter(key -> key.matches("\\d{1,18}"))
            .mapToLong(Long::parseLong)
            .max();
    this.numberAtEnd = last.isPresent() ? Long.toString(last.getAsLong() + 1) : "";
    this.labelAtEnd =
        scope.labels.values().stream().mapToInt(Integer::intValue).max().orElse(0) + 1;
  }

  static void expectWord(LineScanner in, String word) throws SyntaxException {
    if (!in.acceptWord(word)) {
      throw in.expected("'" + word + "'");
    }
  }

  /** The labels that the reader must add after the last instruction. */
  List<Integer> labelsAtEnd() {
    return scope.usedLabels.contains(labelAtEnd) ? List.of(labelAtEnd) : List.of();
  }

  int label(LineScanner in) throws SyntaxException {
    return label(in, scope);
  }

  /** {@code L}, or {@code L in f} for a label of an enclosing procedure. */
  Operand destination(LineScanner in) throws SyntaxException {
    LineScanner label = in.copy();
    name(in);
    if (!in.acceptWord("in")) {
      return new Operand.Label(label(label));
    }
    Scope main = declarations.scopes.get(PcodeModule.MAIN);
    Scope owner =
        in.copy().name("the name of a procedure").equals(main.name) && in.acceptWord(main.name)
            ? main
            : declarations.procedure(in);
    if (owner == scope || (owner != main && !declarations.isWithin(scope, owner.number))) {
      throw in.errorAtLast(TacMessage.JUMP_NOT_OUTWARD);
    }
    return new Operand.FarLabel(owner.number, label(label, owner));
  }

  /** {@code from low goto L1, L2 else L3}. */
  Operand table(LineScanner in) throws SyntaxException {
    expectWord(in, "from");
    long low = in.integer();
    SyntaxException tooHigh = in.errorAtLast(TacMessage.TABLE_TOO_WIDE);
    expectWord(in, "goto");
    List<Integer> labels = new ArrayList<>();
    while (!in.acceptWord("else")) {
      if (in.atEnd()) {
        throw in.expected("'else' and the label for all other values");
      }
      labels.add(label(in));
      in.accept(",");
    }
    if (low > Long.MAX_VALUE - labels.size()) {
      throw tooHigh;
    }
    return new Operand.Table(low, label(in), labels);
  }

  private int label(LineScanner in, Scope owner) throws SyntaxException {
    LineScanner start = in.copy();
    String name = name(in);
    String key = Outline.labelKey(name);
    Integer number = owner.labels.get(key);
    if (number == null && owner == scope && key.equals(numberAtEnd)) {
      number = labelAtEnd;
    }
    if (number == null) {
      start.accept("(");
      start.word("a label");
      throw start.errorAtLast(TacMessage.UNKNOWN_LABEL, name, owner.title());
    }
    owner.usedLabels.add(number);
    return number;
  }

  private static String name(LineScanner in) throws SyntaxException {
    boolean parenthesised = in.accept("(");
    String name = in.word("a label");
    if (parenthesised) {
      in.expect(")");
    }
    return name;
  }
}
