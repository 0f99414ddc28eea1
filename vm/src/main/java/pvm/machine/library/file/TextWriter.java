package pvm.machine.library.file;

import java.util.Locale;
import pvm.machine.io.ByteOutput;
import pvm.machine.library.format.Decimals;
import pvm.machine.library.format.Numerals;
import pvm.machine.library.format.RealFormats;
import pvm.machine.memory.Memory;
import pvm.pcode.Trap;
import pvm.pcode.message.TrapMessage;
import pvm.pcode.routine.FileRoutine;
import pvm.pcode.type.Type;

/** Writes values to a text, each on the right of its field. */
final class TextWriter {
  private static final int ISO_INTEGER_WIDTH = 11;
  private static final int ISO_BOOLEAN_WIDTH = 5;

  private final FileTable files;
  private final Memory memory;

  TextWriter(FileTable files, Memory memory) {
    this.files = files;
    this.memory = memory;
  }

  void integer(ByteOutput out, long value, long width) {
    long field = width(width, ISO_INTEGER_WIDTH);
    if (value == Long.MIN_VALUE) {
      field(out, Long.toString(value), field);
    } else {
      wholePart(out, value < 0, Math.abs(value), field);
    }
  }

  void unsigned(ByteOutput out, long value, long width) {
    field(out, Long.toUnsignedString(value), width(width, ISO_INTEGER_WIDTH));
  }

  private static void wholePart(ByteOutput out, boolean negative, long magnitude, long width) {
    int digits = Decimals.digitsOf(magnitude);
    blanks(out, width, negative ? digits + 1 : digits);
    if (negative) {
      out.write('-');
    }
    out.writeDigits(magnitude, digits);
  }

  void real(ByteOutput out, double value, long width, long places, long bytes) {
    long field = width(width, 0);
    boolean standard = files.iso && !(files.web && places == 0);
    if (standard && places != FileRoutine.NO_WIDTH && places < 1) {
      throw new Trap(TrapMessage.FRACTION_DIGITS, places);
    }
    long units = Decimals.units(value, places, standard ? Double.BYTES : bytes);
    if (units != Decimals.UNSURE) {
      boolean negative = Double.doubleToRawLongBits(value) < 0 && !(standard && units == 0);
      fixed(out, negative, units, (int) places, field);
    } else if (standard && Double.isFinite(value)) {
      field(out, RealFormats.iso(value, width, places), field);
    } else {
      field(out, RealFormats.free(value, width, places, bytes), field);
    }
  }

  /** Writes a number that is given in units of its last place. */
  private static void fixed(ByteOutput out, boolean negative, long units, int places, long width) {
    long forWholePart = places == 0 ? width : Math.max(width, 0) - places - 1;
    wholePart(out, negative, units / Decimals.powerOfTen(places), forWholePart);
    if (places > 0) {
      out.write('.');
      out.writeDigits(units, places);
    }
  }

  void character(ByteOutput out, long character, long width) {
    blanks(out, width(width, 1), 1);
    out.write((int) character);
  }

  /** ISO 7185 cuts a string to its field; Free Pascal lets it overflow. */
  void characters(ByteOutput out, long address, long count, long width) {
    long field = width(width, count);
    long shown = files.iso && field > 0 ? Math.min(count, field) : count;
    int start = shown == 0 ? 0 : memory.readable(address, count);
    blanks(out, field, shown);
    out.write(memory.cells, start, (int) shown);
  }

  void name(ByteOutput out, long value, long width, Type type) {
    String name = Numerals.name(value, type);
    long field = width(width, ISO_BOOLEAN_WIDTH);
    if (type instanceof Type.Enumeration) {
      out.write(name);
      blanks(out, field, name.length());
    } else {
      field(
          out,
          files.iso && field > 0
              ? name.substring(0, (int) Math.min(name.length(), field)).toLowerCase(Locale.ROOT)
              : name,
          field);
    }
  }

  void page(ByteOutput out) {
    if (!out.isAtLineStart()) {
      out.write('\n');
    }
    out.write('\f');
  }

  private long width(long given, long isoDefault) {
    if (given == FileRoutine.NO_WIDTH) {
      return files.iso ? isoDefault : 0;
    }
    if (given < 1 && files.iso && !files.web) {
      throw badWidth(given);
    }
    return given;
  }

  private static Trap badWidth(long given) {
    return new Trap(TrapMessage.FIELD_WIDTH, given);
  }

  private static void field(ByteOutput out, String text, long width) {
    blanks(out, width, text.length());
    out.write(text);
  }

  private static void blanks(ByteOutput out, long width, long used) {
    if (width > used) {
      out.repeat(' ', width - used);
    }
  }
}
