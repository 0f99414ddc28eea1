package pvm.machine.library.format;

import java.util.Locale;
import pvm.machine.library.data.Strings;
import pvm.machine.link.Linker;
import pvm.machine.memory.Memory;
import pvm.machine.services.Primitive;
import pvm.machine.services.Services;
import pvm.pcode.Trap;
import pvm.pcode.message.TrapMessage;
import pvm.pcode.routine.ConversionRoutine;
import pvm.pcode.type.Type;

/** The routines of {@link ConversionRoutine}. */
public final class ConversionLibrary {
  private static final int WIDEST = 255;

  private final Memory memory;
  private final Linker linker;
  private final Strings strings;

  public ConversionLibrary(Services services, Strings strings) {
    this.memory = services.memory();
    this.linker = services.linker();
    this.strings = strings;
  }

  public Primitive bind(ConversionRoutine routine) {
    return Primitive.gathering(arguments -> call(routine, arguments));
  }

  private long call(ConversionRoutine routine, long[] a) {
    return switch (routine) {
      case INTEGER_TEXT -> field(a, Long.toString(a[2]));
      case UNSIGNED_TEXT -> field(a, Long.toUnsignedString(a[2]));
      case REAL_TEXT -> field(a, RealFormats.free(Double.longBitsToDouble(a[2]), a[3], a[4], a[5]));
      case NAME_TEXT -> name(a, linker.type(a[4]));
      case RADIX_TEXT -> strings.store(a[0], a[1], radix(a[2], a[3], a[4]));
      case PARSE_INTEGER -> withCode(Numerals.integer(strings.text(a[0])), a[1]);
      case PARSE_SIZED -> withCode(Numerals.integer(strings.text(a[0]), linker.type(a[2])), a[1]);
      case FIXED_TEXT -> field(a, RealFormats.fixedPoint(a[2], a[5], a[3], a[4]));
      case PARSE_REAL -> withCode(Numerals.real(strings.text(a[0])), a[1]);
      case STRING_TO_INTEGER -> orTrap(Numerals.integer(strings.text(a[0])), a[0], "an integer");
      case STRING_TO_REAL ->
          orTrap(Numerals.real(strings.text(a[0]).trim()), a[0], "a real number");
      case FLOAT_TEXT ->
          strings.store(
              a[0], a[1], FloatStyles.styled(Double.longBitsToDouble(a[2]), a[3], a[4], a[5]));
      case FORMAT_FLOAT ->
          strings.store(
              a[0], a[1], FloatPattern.apply(strings.text(a[2]), Double.longBitsToDouble(a[3])));
      case SCAN ->
          new ScanFunction(memory, strings, strings.text(a[0]))
              .apply(strings.text(a[1]), a[2], a[3]);
      case FORMAT ->
          strings.store(
              a[0], a[1], new FormatFunction(memory, strings.text(a[2]), a[3], a[4]).apply());
    };
  }

  private long field(long[] a, String text) {
    return strings.store(a[0], a[1], a[3] <= text.length() ? text : blanks(text, a[3]) + text);
  }

  /** Free Pascal puts the name of an enumeration's value on the left of its field. */
  private long name(long[] a, Type type) {
    String name = Numerals.name(a[2], type);
    return type instanceof Type.Enumeration
        ? strings.store(a[0], a[1], name + blanks(name, a[3]))
        : field(a, name);
  }

  private static String blanks(String text, long width) {
    return width <= text.length()
        ? ""
        : " ".repeat((int) Math.max(Math.min(width, WIDEST) - text.length(), 0));
  }

  private static String radix(long value, long digits, long bits) {
    String all =
        Long.toUnsignedString(value, 1 << Math.min(Math.max(bits, 1), 4)).toUpperCase(Locale.ROOT);
    int wanted = Math.abs((int) Math.max(Math.min(digits, WIDEST), -WIDEST));
    String filled = FloatStyles.zeroFilled(all, wanted);
    return digits <= 0 ? filled : filled.substring(filled.length() - wanted);
  }

  private long withCode(Numerals.Parsed parsed, long code) {
    memory.store(code, parsed.error());
    return parsed.bits();
  }

  private long orTrap(Numerals.Parsed parsed, long string, String what) {
    if (parsed.error() != 0) {
      throw new Trap(TrapMessage.NOT_CONVERTIBLE, Numerals.quote(strings.text(string)), what);
    }
    return parsed.bits();
  }
}
