package pvm.compiler.tac.code;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import pvm.pcode.Operand;

/**
 * One instruction.
 *
 * @param operator that of a computation or a check, or the relation of a conditional jump
 * @param arguments the values that it reads, in the order of their evaluation
 * @param detail what else it names, as P-code would: a label, bounds, a size, or what it calls
 * @param line the source line that it came from, or 0
 */
public record Quad(
    Kind kind,
    @Nullable Operator operator,
    @Nullable Address result,
    List<Address> arguments,
    Operand detail,
    int line) {

  /** The forms of instruction. */
  public enum Kind {
    /** {@code x = y}. */
    COPY,
    /** {@code x = y op z} or {@code x = op y}. */
    COMPUTE,
    /** Traps, or does nothing. */
    CHECK,
    /** {@code x = *p}, or with a second argument {@code x = a[i]}. */
    LOAD,
    /** {@code *p = x} or {@code a[i] = x}. The value is the last argument. */
    STORE,
    /** Copies cells to the first address from the second. */
    MOVE,
    READ,
    WRITE,
    PARAM,
    /** Takes the last parameters. The call of a closure has that as its argument. */
    CALL,
    LABEL,
    /** Jumps to a label, which may be that of an enclosing procedure. */
    GOTO,
    IF,
    IF_FALSE,
    /** Jumps through a table. */
    SWITCH,
    /** Leaves a procedure. The main program stops, and leaves its arguments on the stack. */
    RETURN,
    /** Stops the program. */
    HALT
  }

  public static Quad of(Kind kind, @Nullable Address result, List<Address> arguments, int line) {
    return new Quad(kind, null, result, arguments, Operand.NONE, line);
  }

  public static Quad copy(Address result, Address value, int line) {
    return of(Kind.COPY, result, List.of(value), line);
  }

  public static Quad label(int number, int line) {
    return of(Kind.LABEL, null, List.of(), line).withDetail(new Operand.Label(number));
  }

  public Quad withResult(@Nullable Address other) {
    return new Quad(kind, operator, other, arguments, detail, line);
  }

  public Quad withArguments(List<Address> others) {
    return new Quad(kind, operator, result, others, detail, line);
  }

  public Quad withDetail(Operand other) {
    return new Quad(kind, operator, result, arguments, other, line);
  }

  public Quad withOperator(Operator other) {
    return new Quad(kind, other, result, arguments, detail, line);
  }

  /** The same with each label, near or far, replaced. */
  public Quad withLabels(IntUnaryOperator replace) {
    if (detail instanceof Operand.Label label) {
      return withDetail(new Operand.Label(replace.applyAsInt(label.number())));
    } else if (detail instanceof Operand.FarLabel far) {
      return withDetail(new Operand.FarLabel(far.procedure(), replace.applyAsInt(far.label())));
    } else if (detail instanceof Operand.Table table) {
      List<Integer> labels = table.labels().stream().map(replace::applyAsInt).toList();
      return withDetail(
          new Operand.Table(table.low(), replace.applyAsInt(table.otherwise()), labels));
    }
    return this;
  }

  public Address argument(int index) {
    return arguments.get(index);
  }

  /** The number of the label that it is, or that it jumps to. */
  public int label() {
    return ((Operand.Label) detail).number();
  }

  /** The labels of its own procedure that it may jump to. */
  public List<Integer> targets() {
    if (detail instanceof Operand.Table table) {
      List<Integer> all = new ArrayList<>(table.labels());
      all.add(table.otherwise());
      return all;
    }
    return kind != Kind.LABEL && detail instanceof Operand.Label ? List.of(label()) : List.of();
  }

  public boolean fallsThrough() {
    return kind != Kind.GOTO && kind != Kind.SWITCH && kind != Kind.RETURN && kind != Kind.HALT;
  }

  public boolean endsBlock() {
    return !fallsThrough() || kind == Kind.IF || kind == Kind.IF_FALSE;
  }

  /** Whether its first argument is an address that it loads from or stores to. */
  public boolean isAccess() {
    return kind == Kind.LOAD || kind == Kind.STORE;
  }

  /** Whether it is an access of the form {@code a[i]}. */
  public boolean isIndexed() {
    return isAccess() && arguments.size() == (kind == Kind.LOAD ? 2 : 3);
  }
}
