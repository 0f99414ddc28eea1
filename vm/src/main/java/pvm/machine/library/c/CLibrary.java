package pvm.machine.library.c;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.machine.memory.Memory;
import pvm.machine.services.Services;
import pvm.pcode.routine.CRoutine;
import pvm.pcode.syntax.Quoting;

/** The routines of {@link CRoutine}. Their numbers group them by header. */
public final class CLibrary {
  private final Services services;
  private final Memory memory;
  private final CStrings strings;
  private final StandardIo io;
  private final Blocks blocks;
  private final long started = System.nanoTime();
  private @Nullable AdditiveRandom random;

  public CLibrary(Services services) {
    this.services = services;
    this.memory = services.memory();
    this.strings = new CStrings(memory, services.heap());
    this.io = new StandardIo(services.console(), memory, strings);
    this.blocks = new Blocks(services);
  }

  public long call(CRoutine routine, long[] a) {
    if (routine.compareTo(CRoutine.SSCANF) <= 0) {
      return io.call(routine, a);
    } else if (routine.compareTo(CRoutine.STRDUP) <= 0) {
      return strings.call(routine, a);
    } else if (routine.compareTo(CRoutine.TOUPPER) <= 0) {
      return Characters.call(routine, (int) a[0]);
    } else if (routine.compareTo(CRoutine.ARRAY_LENGTH) <= 0) {
      return blocks.call(routine, a);
    }
    return routine.compareTo(CRoutine.ARGV) <= 0 ? general(routine, a) : mathematics(routine, a);
  }

  private long general(CRoutine routine, long[] a) {
    return switch (routine) {
      case ATOI -> (int) parse(a[0], 0, 10, false);
      case ATOL -> parse(a[0], 0, 10, false);
      case ATOF -> parse(a[0], 0, 10, true);
      case STRTOL ->
          a[2] < 0 || a[2] == 1 || a[2] > Character.MAX_RADIX
              ? 0
              : parse(a[0], a[1], (int) a[2], false);
      case STRTOD -> parse(a[0], a[1], 10, true);
      case RAND -> {
        random = random == null ? new AdditiveRandom(1) : random;
        yield random.next();
      }
      case SRAND -> {
        random = new AdditiveRandom((int) a[0]);
        yield 0;
      }
      case UNIX_TIME -> storeIfWanted(a[0], System.currentTimeMillis() / 1000);
      case CLOCK_TICKS -> (System.nanoTime() - started) / 1000;
      case ARGC -> services.host().arguments().size();
      default -> arguments();
    };
  }

  private long parse(long string, long end, int base, boolean real) {
    NumberReader number = new NumberReader(strings.reader(string), Integer.MAX_VALUE);
    long value = real ? bits(number.real()) : number.integer(base, false);
    storeIfWanted(end, string + number.validLength());
    return value;
  }

  private long storeIfWanted(long address, long value) {
    if (address != 0) {
      memory.store(address, value);
    }
    return value;
  }

  private long arguments() {
    List<String> arguments = services.host().arguments();
    int array = services.heap().allocate(arguments.size() + 1L);
    for (int i = 0; i < arguments.size(); i++) {
      memory.store((long) array + i, strings.allocate(Quoting.toBytes(arguments.get(i))));
    }
    memory.store((long) array + arguments.size(), 0);
    return array;
  }

  private long mathematics(CRoutine routine, long[] a) {
    double x = Double.longBitsToDouble(a[0]);
    double y = Double.longBitsToDouble(a[1]);
    return switch (routine) {
      case CBRT -> bits(Math.cbrt(x));
      case EXP2 -> bits(Math.pow(2, x));
      case EXPM1 -> bits(Math.expm1(x));
      case LOG1P -> bits(Math.log1p(x));
      case RINT -> bits(Math.rint(x));
      case FMIN -> bits(Double.isNaN(x) || y < x ? y : x);
      case FMAX -> bits(Double.isNaN(x) || y > x ? y : x);
      case COPYSIGN -> bits(Math.copySign(x, y));
      case LDEXP -> bits(Math.scalb(x, (int) a[1]));
      case FREXP -> {
        // Scaling first gives a subnormal number an exponent of its own.
        int exponent =
            x == 0 || !Double.isFinite(x)
                ? 0
                : Math.abs(x) < 1 ? Math.getExponent(x * 0x1p64) - 63 : Math.getExponent(x) + 1;
        memory.store(a[1], exponent);
        yield bits(Math.scalb(x, -exponent));
      }
      case MODF -> {
        memory.store(a[1], bits(x < 0 ? Math.ceil(x) : Math.floor(x)));
        yield bits(Double.isInfinite(x) ? Math.copySign(0, x) : x % 1);
      }
      case ISNAN -> Double.isNaN(x) ? 1 : 0;
      case ISINF -> Double.isInfinite(x) ? (long) Math.signum(x) : 0;
      default -> Double.isFinite(x) ? 1 : 0;
    };
  }

  private static long bits(double x) {
    return Double.doubleToRawLongBits(x);
  }
}
