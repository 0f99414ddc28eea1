package pvm.compiler.c.library;

import static pvm.compiler.c.library.Slot.ALLOCATED;
import static pvm.compiler.c.library.Slot.BLOCK;
import static pvm.compiler.c.library.Slot.BUFFER;
import static pvm.compiler.c.library.Slot.DOUBLE;
import static pvm.compiler.c.library.Slot.INT;
import static pvm.compiler.c.library.Slot.LONG;
import static pvm.compiler.c.library.Slot.PRINT_FORMAT;
import static pvm.compiler.c.library.Slot.SCAN_FORMAT;
import static pvm.compiler.c.library.Slot.SIZE;
import static pvm.compiler.c.library.Slot.STREAM;
import static pvm.compiler.c.library.Slot.STRING;
import static pvm.compiler.c.library.Slot.TARGET;
import static pvm.compiler.c.library.Slot.VOID;

import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pvm.pcode.routine.CRoutine;
import pvm.pcode.routine.MathRoutine;
import pvm.pcode.routine.Routine;
import pvm.pcode.routine.SystemRoutine;

/**
 * A function of the standard library or of C-Minus.
 *
 * @param routine what carries it out; null if instructions stand in its place
 */
public record LibraryFunction(
    String name, @Nullable Routine routine, Slot result, List<Slot> parameters) {
  /** The bits of the square root of a negative number, which on x86-64 is a NaN with a sign. */
  public static final long ROOT_OF_NEGATIVE = 0xFFF8L << 48;

  private static final Map<String, LibraryFunction> ALL = new HashMap<>();

  static {
    inputAndOutput();
    strings();
    general();
    mathematics();
    add("input", null, INT);
    add("output", SystemRoutine.WRITE_NUMBER, VOID, INT);
    add("println", SystemRoutine.WRITE_NUMBER, VOID, INT);
  }

  public static Map<String, LibraryFunction> all() {
    return Collections.unmodifiableMap(ALL);
  }

  private static void inputAndOutput() {
    add(CRoutine.PUTCHAR, INT, INT);
    add(CRoutine.PUTS, INT, STRING);
    add(CRoutine.FPUTC, INT, INT, STREAM);
    add("putc", CRoutine.FPUTC, INT, INT, STREAM);
    add(CRoutine.FPUTS, INT, STRING, STREAM);
    add(CRoutine.FFLUSH, INT, STREAM);
    add(CRoutine.GETCHAR, INT);
    add(CRoutine.FGETC, INT, STREAM);
    add("getc", CRoutine.FGETC, INT, STREAM);
    add(CRoutine.UNGETC, INT, INT, STREAM);
    add(CRoutine.GETS, STRING, BUFFER);
    add(CRoutine.FGETS, STRING, BUFFER, INT, STREAM);
    add(CRoutine.FEOF, INT, STREAM);
    add(CRoutine.PRINTF, INT, PRINT_FORMAT);
    add(CRoutine.FPRINTF, INT, STREAM, PRINT_FORMAT);
    add(CRoutine.SPRINTF, INT, BUFFER, PRINT_FORMAT);
    add(CRoutine.SNPRINTF, INT, BUFFER, SIZE, PRINT_FORMAT);
    add(CRoutine.SCANF, INT, SCAN_FORMAT);
    add(CRoutine.FSCANF, INT, STREAM, SCAN_FORMAT);
    add(CRoutine.SSCANF, INT, STRING, SCAN_FORMAT);
  }

  private static void strings() {
    add(CRoutine.STRLEN, SIZE, STRING);
    add(CRoutine.STRCMP, INT, STRING, STRING);
    add(CRoutine.STRNCMP, INT, STRING, STRING, SIZE);
    add(CRoutine.STRCASECMP, INT, STRING, STRING);
    add(CRoutine.STRCPY, STRING, BUFFER, STRING);
    add(CRoutine.STRNCPY, STRING, BUFFER, STRING, SIZE);
    add(CRoutine.STRCAT, STRING, BUFFER, STRING);
    add(CRoutine.STRNCAT, STRING, BUFFER, STRING, SIZE);
    add(CRoutine.STRCHR, STRING, STRING, INT);
    add(CRoutine.STRRCHR, STRING, STRING, INT);
    add(CRoutine.STRSTR, STRING, STRING, STRING);
    add(CRoutine.STRSPN, SIZE, STRING, STRING);
    add(CRoutine.STRCSPN, SIZE, STRING, STRING);
    add(CRoutine.STRPBRK, STRING, STRING, STRING);
    add(CRoutine.STRTOK, STRING, STRING, STRING);
    add(CRoutine.STRDUP, STRING, STRING);
    add(CRoutine.MEMSET, BLOCK, TARGET, INT, SIZE);
    add(CRoutine.MEMMOVE, BLOCK, TARGET, BLOCK, SIZE);
    add("memcpy", CRoutine.MEMMOVE, BLOCK, TARGET, BLOCK, SIZE);
    add(CRoutine.MEMCMP, INT, BLOCK, BLOCK, SIZE);
    for (CRoutine routine : EnumSet.range(CRoutine.ISALNUM, CRoutine.TOUPPER)) {
      add(routine, INT, INT);
    }
  }

  private static void general() {
    add(CRoutine.MALLOC, ALLOCATED, SIZE);
    add(CRoutine.CALLOC, ALLOCATED, SIZE, SIZE);
    add(CRoutine.REALLOC, ALLOCATED, ALLOCATED, SIZE);
    add(CRoutine.FREE, VOID, ALLOCATED);
    add(CRoutine.ATOI, INT, STRING);
    add(CRoutine.ATOL, LONG, STRING);
    add("atoll", CRoutine.ATOL, LONG, STRING);
    add(CRoutine.ATOF, DOUBLE, STRING);
    add(CRoutine.STRTOL, LONG, STRING, Slot.STRING_POINTER, INT);
    add("strtoll", CRoutine.STRTOL, LONG, STRING, Slot.STRING_POINTER, INT);
    add(CRoutine.STRTOD, DOUBLE, STRING, Slot.STRING_POINTER);
    add(CRoutine.RAND, INT);
    add(CRoutine.SRAND, VOID, LONG);
    add("time", CRoutine.UNIX_TIME, LONG, Slot.LONG_POINTER);
    add("clock", CRoutine.CLOCK_TICKS, LONG);
    add("exit", SystemRoutine.HALT, VOID, INT);
    add("abort", null, VOID);
    add("assert", null, VOID, INT);
    add("abs", null, INT, INT);
    add("labs", null, LONG, LONG);
    add("llabs", null, LONG, LONG);
  }

  private static void mathematics() {
    for (Routine routine :
        List.<Routine>of(
            MathRoutine.SIN,
            MathRoutine.COS,
            MathRoutine.TAN,
            MathRoutine.ASIN,
            MathRoutine.ACOS,
            MathRoutine.ATAN,
            MathRoutine.ATAN2,
            MathRoutine.SINH,
            MathRoutine.COSH,
            MathRoutine.TANH,
            MathRoutine.EXP,
            MathRoutine.LOG10,
            MathRoutine.LOG2,
            MathRoutine.POW,
            MathRoutine.HYPOT,
            MathRoutine.FLOOR,
            MathRoutine.CEIL,
            MathRoutine.FMOD,
            CRoutine.CBRT,
            CRoutine.EXP2,
            CRoutine.EXPM1,
            CRoutine.LOG1P,
            CRoutine.RINT,
            CRoutine.FMIN,
            CRoutine.FMAX,
            CRoutine.COPYSIGN)) {
      real(routine.mnemonic(), routine);
    }
    real("log", MathRoutine.LN);
    real("trunc", MathRoutine.WHOLE);
    real("round", MathRoutine.ROUND_AWAY);
    real("sqrt", null);
    real("fabs", null);
    add("lround", null, LONG, DOUBLE);
    add("llround", null, LONG, DOUBLE);
    add(CRoutine.LDEXP, DOUBLE, DOUBLE, INT);
    add(CRoutine.FREXP, DOUBLE, DOUBLE, Slot.INT_POINTER);
    add(CRoutine.MODF, DOUBLE, DOUBLE, Slot.DOUBLE_POINTER);
    add(CRoutine.ISNAN, INT, DOUBLE);
    add(CRoutine.ISINF, INT, DOUBLE);
    add(CRoutine.ISFINITE, INT, DOUBLE);
  }

  /** Adds a function of reals, and its twin for float. */
  private static void real(String name, @Nullable Routine routine) {
    LibraryFunction function =
        new LibraryFunction(
            name,
            routine,
            DOUBLE,
            Collections.nCopies(routine == null ? 1 : routine.spec().arguments(), DOUBLE));
    ALL.put(name, function);
    ALL.put(name + "f", function);
  }

  private static void add(CRoutine routine, Slot result, Slot... parameters) {
    add(routine.mnemonic(), routine, result, parameters);
  }

  private static void add(String name, @Nullable Routine routine, Slot result, Slot... parameters) {
    ALL.put(name, new LibraryFunction(name, routine, result, List.of(parameters)));
  }
}
