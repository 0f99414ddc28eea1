package pvm.machine.library.file;

import java.util.Locale;
import pvm.machine.io.ByteOutput;
import pvm.machine.library.format.Numerals;
import pvm.machine.library.format.RealFormats;
import pvm.machine.memory.Memory;
import pvm.pcode.Trap;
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

  void integer(ByteOutput out, String digits, long width) {
    field(out, digits, width(width, ISO_INTEGER_WIDTH));
  }

  void real(ByteOutput out, double value, long width, long places, long bytes) {
    long field = width(width, 0);
    if (files.iso && places != FileRoutine.NO_WIDTH && places < 1) {
      throw new Trap("the number of fraction digits is " + places + ", and must be at least 1");
    }
    field(
        out,
        files.iso && Double.isFinite(value)
            ? RealFormats.iso(value, width, places)
            : RealFormats.free(value, width, places, bytes),
        field);
  }

  void character(ByteOutput out, long character, long width) {
    blanks(out, width(width, 1), 1);
    out.write((int) character);
  }

  /** ISO 7185 cuts a string to its field; Free Pascal lets it overflow. */
  void characters(ByteOutput out, long address, long count, long width) {
    long field = width(width, count);
    long shown = files.iso && field > 0 ? Math.min(count, field) : count;
    int start = shown == 0 ? 0 : memory.readable(address, shown);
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
    if (files.iso && !files.web && given < 1) {
      throw new Trap("the field width is " + given + ", and must be at least 1");
    }
    return given;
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
