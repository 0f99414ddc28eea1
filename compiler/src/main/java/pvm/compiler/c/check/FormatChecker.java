package pvm.compiler.c.check;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.c.bound.Bound;
import pvm.compiler.c.type.Basic;
import pvm.compiler.c.type.CType;
import pvm.compiler.message.CMessage;
import pvm.pcode.Trap;
import pvm.pcode.c.ArgumentKind;
import pvm.pcode.c.Conversion;

/** Checks the arguments after a format of printf or scanf, and against it if it is a literal. */
final class FormatChecker {
  private final Context context;
  private final Conversions conversions;
  private final Bound format;
  private final List<Bound> values;
  private final boolean scanning;
  private int matched;

  FormatChecker(
      Context context,
      Conversions conversions,
      Bound format,
      List<Bound> values,
      boolean scanning) {
    this.context = context;
    this.conversions = conversions;
    this.format = format;
    this.values = values;
    this.scanning = scanning;
  }

  List<Bound.Formatted> check() {
    List<Bound.Formatted> arguments = new ArrayList<>();
    for (Bound value : values) {
      arguments.add(new Bound.Formatted(conversions.read(value), kindOf(value)));
    }
    if (format instanceof Bound.Text literal) {
      match(literal.bytes());
    }
    return List.copyOf(arguments);
  }

  private void match(String text) {
    List<Conversion> pieces;
    try {
      pieces =
          Conversion.parse(
              text.indexOf('\0') < 0 ? text : text.substring(0, text.indexOf('\0')), scanning);
    } catch (Trap invalid) {
      throw context.error(format.span(), invalid);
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
      throw context.error(values.get(matched).span(), CMessage.SPARE_FORMAT_ARGUMENT);
    }
  }

  private void match(Conversion piece, ArgumentKind wanted) {
    if (matched == values.size()) {
      throw context.error(format.span(), CMessage.MISSING_FORMAT_ARGUMENT, piece.describe());
    }
    Bound value = values.get(matched++);
    ArgumentKind given = kindOf(value);
    if (!wanted.accepts(given.letter())) {
      throw context.error(
          value.span(),
          scanning && value.type().isNumber()
              ? CMessage.SCAN_NEEDS_ADDRESS
              : CMessage.FORMAT_ARGUMENT_TYPE,
          piece.describe(),
          wanted.describe(),
          value.type().describe(),
          conversionFor(value, given));
    }
  }

  /** The conversion that would suit an argument, if there is one. */
  private @Nullable String conversionFor(Bound value, ArgumentKind given) {
    return switch (given) {
      case INT -> "%d";
      case LONG -> value.type() == Basic.SIZE ? "%zu" : "%ld";
      case DOUBLE -> "%f";
      case STRING -> "%s";
      case SHORT_POINTER -> scanning ? "%hd" : null;
      case INT_POINTER -> scanning ? "%d" : null;
      case LONG_POINTER -> scanning ? "%ld" : null;
      case FLOAT_POINTER -> scanning ? "%f" : null;
      case DOUBLE_POINTER -> scanning ? "%lf" : null;
      case POINTER -> null;
    };
  }

  private ArgumentKind kindOf(Bound value) {
    CType type = conversions.read(value).type();
    if (type instanceof CType.Pointer pointer) {
      // Programs often write &name for an array, which is the address of its first element too.
      Basic target = pointer.target().innermost().number();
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
      throw context.error(value.span(), CMessage.STRUCT_IN_FORMAT, type.describe());
    }
    return type.isReal()
        ? ArgumentKind.DOUBLE
        : type.layout().bytes() == Long.BYTES ? ArgumentKind.LONG : ArgumentKind.INT;
  }
}
