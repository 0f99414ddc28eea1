package pvm.pcode.container;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pvm.pcode.InvalidModuleException;
import pvm.pcode.Operand;

/** The constants of a container. Equal constants share an entry; entries are numbered from 0. */
final class ConstantPool {
  private static final int UTF8 = 1;
  private static final int INTEGER = 2;
  private static final int REAL = 3;
  private static final int CHARACTER = 4;
  private static final int BOOLEAN = 5;
  private static final int TEXT = 6;
  private static final int CELLS = 7;

  /** Each is a {@link String}, an {@link Operand.Constant} or an {@link Operand.Data}. */
  private final List<Object> entries = new ArrayList<>();

  private final Map<Object, Integer> indexes = new HashMap<>();

  int add(Object constant) {
    Integer known = indexes.get(constant);
    if (known != null) {
      return known;
    }
    indexes.put(constant, entries.size());
    entries.add(constant);
    return entries.size() - 1;
  }

  <T> T get(int index, Class<T> kind) throws InvalidModuleException {
    if (index < 0 || index >= entries.size()) {
      throw ContainerReader.damaged("there is no constant #" + index);
    }
    Object entry = entries.get(index);
    if (!kind.isInstance(entry)) {
      throw ContainerReader.damaged("constant #" + index + " is of the wrong kind for its use");
    }
    return kind.cast(entry);
  }

  List<Object> entries() {
    return entries;
  }

  void write(Bytes out) {
    out.u4(entries.size());
    for (Object entry : entries) {
      if (entry instanceof String string) {
        out.u1(UTF8);
        out.counted(string.getBytes(UTF_8));
      } else if (entry instanceof Operand.Text text) {
        out.u1(TEXT);
        out.counted(text.characters().getBytes(ISO_8859_1));
      } else if (entry instanceof Operand.Cells cells) {
        out.u1(CELLS);
        out.u4(cells.values().size());
        for (long value : cells.values()) {
          out.u8(value);
        }
      } else if (entry instanceof Operand.Constant constant) {
        out.u1(
            switch (constant.kind()) {
              case INTEGER -> INTEGER;
              case REAL -> REAL;
              case CHARACTER -> CHARACTER;
              case BOOLEAN -> BOOLEAN;
            });
        out.u8(constant.bits());
      }
    }
  }

  void read(ByteReader in) throws InvalidModuleException {
    for (int left = in.count(5); left > 0; left--) {
      entries.add(entry(in));
    }
  }

  private static Object entry(ByteReader in) throws InvalidModuleException {
    int tag = in.u1();
    return switch (tag) {
      case UTF8 -> new String(in.counted(), UTF_8);
      case INTEGER -> Operand.Constant.integer(in.u8());
      case REAL -> new Operand.Constant(Operand.Constant.Kind.REAL, in.u8());
      case CHARACTER -> new Operand.Constant(Operand.Constant.Kind.CHARACTER, in.u8());
      case BOOLEAN -> new Operand.Constant(Operand.Constant.Kind.BOOLEAN, in.u8());
      case TEXT -> new Operand.Text(new String(in.counted(), ISO_8859_1));
      case CELLS -> cells(in);
      default -> throw ContainerReader.damaged("a constant has the unknown tag " + tag);
    };
  }

  private static Operand.Cells cells(ByteReader in) throws InvalidModuleException {
    List<Long> values = new ArrayList<>();
    for (int left = in.count(Long.BYTES); left > 0; left--) {
      values.add(in.u8());
    }
    return new Operand.Cells(values);
  }
}
