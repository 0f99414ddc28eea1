package pvm.compiler.c.library;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pvm.compiler.c.type.Basic;
import pvm.compiler.c.type.CType;
import pvm.compiler.c.type.StructType;
import pvm.compiler.message.CMessage;
import pvm.pcode.routine.CRoutine;

/** The standard headers, with their constants and types. */
public final class Headers {
  /** A constant, and the header that makes it known to {@code #if}. */
  public record Constant(String header, CType type, long bits) {}

  /** The headers that may be included. */
  public static final List<String> NAMES =
      List.of(
          "assert.h",
          "complex.h",
          "ctype.h",
          "errno.h",
          "fenv.h",
          "float.h",
          "inttypes.h",
          "iso646.h",
          "limits.h",
          "locale.h",
          "malloc.h",
          "math.h",
          "memory.h",
          "setjmp.h",
          "signal.h",
          "stdarg.h",
          "stdbool.h",
          "stddef.h",
          "stdint.h",
          "stdio.h",
          "stdlib.h",
          "string.h",
          "strings.h",
          "tgmath.h",
          "time.h",
          "wchar.h",
          "wctype.h");

  /** The macros of iso646.h, each name before its meaning. */
  public static final List<String> OPERATOR_WORDS =
      List.of(
          "and", "&&", "or", "||", "not", "!", "not_eq", "!=", "bitand", "&", "bitor", "|", "xor",
          "^", "compl", "~", "and_eq", "&=", "or_eq", "|=", "xor_eq", "^=");

  static final CType FILE = new StructType("FILE", "FILE");

  private static final Map<String, Constant> CONSTANTS = new HashMap<>();
  private static final Map<String, CType> TYPES = new HashMap<>();

  /** Names that standard C has and this library lacks, between spaces. */
  private static final String MISSING =
      " fopen fclose freopen fread fwrite fseek ftell rewind remove rename perror setbuf setvbuf"
          + " system getenv signal setjmp longjmp errno strerror setlocale localtime strftime"
          + " offsetof div ldiv div_t wchar_t __DATE__ __TIME__ ";

  static {
    integer("stdbool.h", "false", 0);
    integer("stdbool.h", "true", 1);
    integer("stdio.h", "EOF", -1);
    integer("stdio.h", "BUFSIZ", 8192);
    integer("stdlib.h", "EXIT_SUCCESS", 0);
    integer("stdlib.h", "EXIT_FAILURE", 1);
    integer("stdlib.h", "RAND_MAX", Integer.MAX_VALUE);
    integer("limits.h", "CHAR_BIT", Byte.SIZE);
    integer("limits.h", "UCHAR_MAX", 0xFF);
    limits("limits.h", "CHAR", Byte.MAX_VALUE);
    limits("limits.h", "SCHAR", Byte.MAX_VALUE);
    limits("limits.h", "SHRT", Short.MAX_VALUE);
    limits("limits.h", "INT", Integer.MAX_VALUE);
    limits("limits.h", "LONG", Long.MAX_VALUE);
    limits("limits.h", "LLONG", Long.MAX_VALUE);
    limits("stdint.h", "INT8", Byte.MAX_VALUE);
    limits("stdint.h", "INT16", Short.MAX_VALUE);
    limits("stdint.h", "INT32", Integer.MAX_VALUE);
    limits("stdint.h", "INT64", Long.MAX_VALUE);
    integer("float.h", "DBL_DIG", 15);
    integer("float.h", "FLT_DIG", 6);
    real("float.h", "DBL_MAX", Double.MAX_VALUE);
    real("float.h", "DBL_MIN", Double.MIN_NORMAL);
    real("float.h", "DBL_EPSILON", Math.ulp(1.0));
    real("float.h", "FLT_MAX", Float.MAX_VALUE);
    real("float.h", "FLT_MIN", Float.MIN_NORMAL);
    real("float.h", "FLT_EPSILON", Math.ulp(1.0f));
    real("math.h", "HUGE_VAL", Double.POSITIVE_INFINITY);
    real("math.h", "INFINITY", Double.POSITIVE_INFINITY);
    real("math.h", "NAN", Double.NaN);
    real("math.h", "M_E", Math.E);
    real("math.h", "M_PI", Math.PI);
    real("math.h", "M_PI_2", Math.PI / 2);
    real("math.h", "M_PI_4", Math.PI / 4);
    real("math.h", "M_SQRT2", Math.sqrt(2));
    real("math.h", "M_LN2", Math.log(2));
    real("math.h", "M_LN10", Math.log(10));
    CONSTANTS.put("NULL", new Constant("stdio.h", CType.Pointer.to(Basic.VOID), 0));
    CONSTANTS.put("SIZE_MAX", new Constant("stdint.h", Basic.SIZE, -1));
    CONSTANTS.put("CLOCKS_PER_SEC", new Constant("time.h", Basic.LONG, 1_000_000));
    CONSTANTS.put("stdin", new Constant("stdio.h", CType.Pointer.to(FILE), CRoutine.STDIN));
    CONSTANTS.put("stdout", new Constant("stdio.h", CType.Pointer.to(FILE), CRoutine.STDOUT));
    CONSTANTS.put("stderr", new Constant("stdio.h", CType.Pointer.to(FILE), CRoutine.STDERR));
    types(FILE, "FILE");
    types(Basic.BOOL, "bool");
    types(Basic.CHAR, "int8_t");
    types(Basic.SHORT, "int16_t");
    types(Basic.INT, "int32_t");
    types(Basic.LONG, "int64_t", "intmax_t", "ptrdiff_t", "ssize_t", "time_t", "clock_t");
    types(Basic.SIZE, "size_t");
  }

  private Headers() {}

  public static Map<String, Constant> constants() {
    return Collections.unmodifiableMap(CONSTANTS);
  }

  public static Map<String, CType> types() {
    return Collections.unmodifiableMap(TYPES);
  }

  /** Why a name of standard C is unknown here, or null if it is not such a name. */
  public static @Nullable CMessage refusalOf(String name) {

    if ((name.startsWith("uint") && name.endsWith("_t"))
        || ((name.startsWith("UINT") || name.startsWith("UL")) && name.endsWith("_MAX"))) {
      return CMessage.UNSIGNED_NAME;
    } else if (name.equals("qsort") || name.equals("bsearch") || name.equals("atexit")) {
      return CMessage.NEEDS_FUNCTION_POINTER;
    } else if (name.startsWith("va_")) {
      return CMessage.NEEDS_VARIADIC_FUNCTION;
    }
    return MISSING.contains(" " + name + " ") ? CMessage.NOT_IN_LIBRARY : null;
  }

  private static void integer(String header, String name, long value) {
    CONSTANTS.put(name, new Constant(header, value == (int) value ? Basic.INT : Basic.LONG, value));
  }

  private static void limits(String header, String prefix, long highest) {
    integer(header, prefix + "_MAX", highest);
    integer(header, prefix + "_MIN", -highest - 1);
  }

  private static void real(String header, String name, double value) {
    CONSTANTS.put(name, new Constant(header, Basic.DOUBLE, Double.doubleToRawLongBits(value)));
  }

  private static void types(CType type, String... names) {
    for (String name : names) {
      TYPES.put(name, type);
    }
  }
}
