package pvm.compiler.c.check;

import java.util.ArrayList;
import java.util.List;
import pvm.compiler.c.syntax.Expr;
import pvm.compiler.c.type.Basic;
import pvm.compiler.c.type.CType;
import pvm.compiler.source.Token;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.Statement;
import pvm.pcode.Trap;
import pvm.pcode.c.ArgumentKind;
import pvm.pcode.c.Conversion;
import pvm.pcode.type.Type;

/**
 * The arguments after a format of printf or scanf. They are stored in a hidden array, since a
 * routine takes a fixed number. If the format is a literal, they are checked against it.
 */
final class FormatCall {
  private final Unit unit;
  private final Expr format;
  private final boolean scanning;
  private final List<Value> values = new ArrayList<>();
  private int matched;

  FormatCall(Unit unit, Expr.Call call, int formatIndex, boolean scanning) {
    this.unit = unit;
    this.format = call.arguments().get(formatIndex);
    this.scanning = scanning;
    for (Expr argument : call.arguments().subList(formatIndex + 1, call.arguments().size())) {
      values.add(unit.expressions.check(argument));
    }
  }

  /** What the routine gets after the format: the kinds of the arguments, and where they lie. */
  List<Expression> arguments() {
    StringBuilder kinds = new StringBuilder();
    List<Expression> cells = new ArrayList<>();
    for (Value value : values) {
      kinds.append(kindOf(value).letter());
      cells.add(unit.conversions.read(value).code());
      if (scanning) {
        cells.add(LibraryCall.roomAt(value));
      }
    }
    if (format instanceof Expr.Literal literal && literal.token().kind() == Token.Kind.STRING) {
      match(literal.token().text());
    }
    return List.of(
        Expressions.text(kinds.toString()), cells.isEmpty() ? Expressions.NIL : stored(cells));
  }

  private Expression stored(List<Expression> cells) {
    Expression.Name array =
        unit.temporary(new Type.Array(0, cells.size() - 1L, Type.Scalar.INT64), format.span());
    List<Statement> stores = new ArrayList<>();
    for (int i = 0; i < cells.size(); i++) {
      Expression cell = cells.get(i);
      stores.add(
          unit.store(
              new Expression.Index(array, Expressions.integer(i), 0, cell.type()),
              cell,
              values.get(scanning ? i / 2 : i).span()));
    }
    return new Expression.Sequence(stores, Expressions.addressOf(array));
  }

  private void match(String text) {
    List<Conversion> pieces;
    try {
      pieces =
          Conversion.parse(
              text.indexOf('\0') < 0 ? text : text.substring(0, text.indexOf('\0')), scanning);
    } catch (Trap invalid) {
      throw unit.reject(format.span(), invalid.getMessage());
    }
    for (Conversion piece : pieces) {
      ArgumentKind kind = piece.argument(scanning);
      if (kind == null) {
        continue;
      }
      if (piece.width() == Conversion.STAR) {
        match(piece, ArgumentKind.INT);
      }
      if (piece.precision() == Conversion.STAR) {
        match(piece, ArgumentKind.INT);
      }
      match(piece, kind);
    }
    if (matched < values.size()) {
      throw unit.reject(
          values.get(matched).span(), "the format has no conversion for this argument");
    }
  }

  private void match(Conversion piece, ArgumentKind wanted) {
    if (matched == values.size()) {
      throw unit.reject(format.span(), "the format's " + piece.describe() + " has no argument");
    }
    Value value = values.get(matched++);
    ArgumentKind given = kindOf(value);
    if (!wanted.accepts(given.letter())) {
      throw unit.reject(
          value.span(),
          "the format's "
              + piece.describe()
              + " needs "
              + wanted.describe()
              + ", but this is "
              + value.type().describe(),
          advice(value, given));
    }
  }

  private String advice(Value value, ArgumentKind given) {
    if (scanning && value.type().isNumber()) {
      return "& gives its address";
    }
    return switch (given) {
      case INT -> "use %d";
      case LONG -> value.type() == Basic.SIZE ? "use %zu" : "use %ld";
      case DOUBLE -> "use %f";
      case STRING -> "use %s";
      case SHORT_POINTER -> scanning ? "use %hd" : "";
      case INT_POINTER -> scanning ? "use %d" : "";
      case LONG_POINTER -> scanning ? "use %ld" : "";
      case FLOAT_POINTER -> scanning ? "use %f" : "";
      case DOUBLE_POINTER -> scanning ? "use %lf" : "";
      case POINTER -> "";
    };
  }

  private ArgumentKind kindOf(Value value) {
    CType type = unit.conversions.read(value).type();
    if (type instanceof CType.Pointer pointer) {
      // Programs often write &name for an array, which is the address of its first element too.
      Basic target = Sizes.innermost(pointer.target()).number();
      return switch (target == null ? Basic.VOID : target) {
        case CHAR -> ArgumentKind.STRING;
        case SHORT -> ArgumentKind.SHORT_POINTER;
        case INT -> ArgumentKind.INT_POINTER;
        case LONG, SIZE -> ArgumentKind.LONG_POINTER;
        case FLOAT -> ArgumentKind.FLOAT_POINTER;
        case DOUBLE -> ArgumentKind.DOUBLE_POINTER;
        default -> ArgumentKind.POINTER;
      };
    }
    if (!type.isNumber()) {
      throw unit.reject(
          value.span(), "no format can convert " + type.describe(), "pass its members one by one");
    }
    return type.isReal()
        ? ArgumentKind.DOUBLE
        : type.layout().bytes() == Long.BYTES ? ArgumentKind.LONG : ArgumentKind.INT;
  }
}
