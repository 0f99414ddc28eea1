package pvm.machine.view;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import pvm.machine.engine.MachineState;
import pvm.machine.link.LinkedProcedure;
import pvm.machine.memory.Memory;
import pvm.pcode.syntax.Names;
import pvm.pcode.syntax.Quoting;
import pvm.pcode.type.BitField;
import pvm.pcode.type.RecordType;
import pvm.pcode.type.Type;

/** Writes a value of any type as a person would read it. Long values are cut short. */
public final class ValuePrinter {
  private static final int MAX_ELEMENTS = 20;
  private static final int MAX_LENGTH = 400;
  private static final int MAX_CHARACTERS = 120;
  private static final int MAX_POINTERS = 3;

  private final MachineState state;
  private final Memory memory;

  /** Whether to follow the conventions of C, and not those of Pascal. */
  private final boolean likeC;

  private StringBuilder out = new StringBuilder();
  private int pointersFollowed;

  public ValuePrinter(MachineState state, String language) {
    this.state = state;
    this.memory = state.memory;
    this.likeC = language.equals("c");
  }

  /** Makes it show a pointer as an address alone. */
  public ValuePrinter withoutFollowingPointers() {
    pointersFollowed = MAX_POINTERS;
    return this;
  }

  /** The variable at an address. */
  public String variable(Type type, long address) {
    out = new StringBuilder();
    at(type, address);
    return out.toString();
  }

  /** A value from the operand stack. An aggregate is there as a {@link Type.Reference}. */
  public String value(Type type, long bits) {
    out = new StringBuilder();
    scalar(type, bits);
    return out.toString();
  }

  /** A string of 8-bit characters that is not in the machine. */
  public String text(String bytes) {
    return likeC ? Quoting.quote(bytes, '"') : pascalString(Quoting.fromBytes(bytes));
  }

  private void at(Type type, long address) {
    if (!exists(address, type.cells())) {
      out.append("<bad address ").append(address).append('>');
    } else if (out.length() > MAX_LENGTH) {
      out.append("...");
    } else if (type instanceof Type.Array array) {
      elements(array.element(), address, array.length());
    } else if (type instanceof RecordType record) {
      record(record, address);
    } else if (type instanceof Type.ShortString string) {
      characters(address + 1, Math.min(cell(address), string.capacity()));
    } else if (type instanceof Type.SetOf set) {
      set(set, address);
    } else if (type instanceof Type.FileOf) {
      out.append("<file>");
    } else if (type instanceof Type.OpenArray array) {
      elements(array.element(), cell(address), cell(address + 1) + 1);
    } else {
      scalar(type, cell(address));
    }
  }

  private void scalar(Type type, long bits) {
    if (type instanceof Type.Reference reference) {
      at(reference.target(), bits);
    } else if (type instanceof Type.Pointer pointer) {
      pointer(pointer, bits);
    } else if (type instanceof Type.DynamicArray array) {
      elements(array.element(), bits + 1, cell(bits));
    } else if (type instanceof Type.Enumeration enumeration) {
      String name = enumeration.nameOf(bits);
      out.append(name == null ? Long.toString(bits) : name);
    } else if (type == Type.Scalar.LONGSTRING) {
      characters(bits + 1, cell(bits));
    } else {
      out.append(type instanceof Type.Scalar simple ? simple(simple, bits) : Long.toString(bits));
    }
  }

  private String simple(Type.Scalar type, long bits) {
    return switch (type) {
      case REAL32, REAL, REAL80 -> Double.toString(Double.longBitsToDouble(bits));
      case CURRENCY -> BigDecimal.valueOf(bits, 4).toPlainString();
      case BOOLEAN -> Boolean.toString(bits != 0);
      case CHAR -> character((int) bits & 0xFF);
      case UINT64 -> Long.toUnsignedString(bits);
      case ADDRESS -> address(bits);
      case CLOSURE -> {
        LinkedProcedure procedure = state.linker.procedureIn(bits);
        yield procedure == null ? address(bits) : "@" + procedure.displayName();
      }
      default -> Long.toString(bits);
    };
  }

  private String character(int code) {
    return likeC
        ? Quoting.quote(String.valueOf((char) code), '\'')
        : code < ' ' || code > '~' ? "#" + code : code == '\'' ? "''''" : "'" + (char) code + "'";
  }

  private String address(long bits) {
    return bits != 0 ? "@" + bits : likeC ? "NULL" : "nil";
  }

  private void pointer(Type.Pointer pointer, long address) {
    out.append(address(address));
    if (address != 0 && pointersFollowed < MAX_POINTERS) {
      pointersFollowed++;
      out.append(" -> ");
      if (likeC && pointer.target() == Type.Scalar.CHAR) {
        characters(address, Math.min(MAX_CHARACTERS + 1, memory.cells.length - address));
      } else {
        at(pointer.target(), address);
      }
      pointersFollowed--;
    }
  }

  private void elements(Type element, long address, long count) {
    if (element == Type.Scalar.CHAR) {
      characters(address, count);
      return;
    }
    out.append(likeC ? '{' : '[');
    long shown = 0;
    for (; shown < Math.min(count, MAX_ELEMENTS) && out.length() <= MAX_LENGTH; shown++) {
      out.append(shown == 0 ? "" : ", ");
      at(element, address + shown * element.cells());
    }
    out.append(shown < count ? ", ... " + (count - shown) + " more" : "").append(likeC ? '}' : ']');
  }

  private void characters(long address, long count) {
    StringBuilder bytes = new StringBuilder();
    while (bytes.length() < Math.min(count, MAX_CHARACTERS)
        && !(likeC && cell(address + bytes.length()) == 0)) {
      bytes.append((char) (cell(address + bytes.length()) & 0xFF));
    }
    boolean cut = bytes.length() == MAX_CHARACTERS && count > MAX_CHARACTERS;
    out.append(text(bytes.toString())).append(cut ? "..." : "");
  }

  private static String pascalString(String text) {
    StringBuilder quoted = new StringBuilder();
    boolean open = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (open == Character.isISOControl(c)) {
        quoted.append('\'');
        open = !open;
      }
      quoted.append(!open ? "#" + (int) c : c == '\'' ? "''" : String.valueOf(c));
    }
    return text.isEmpty() ? "''" : open ? quoted + "'" : quoted.toString();
  }

  private void record(RecordType record, long address) {
    out.append(likeC ? '{' : '(');
    int start = out.length();
    for (RecordType.Field field : record.activeFields(tag -> cell(address + tag.cellOffset()))) {
      if (out.length() > MAX_LENGTH) {
        separate(start).append("...");
        break;
      }
      if (field.bits() != null) {
        // Nothing tells which variant is in use, so all are shown.
        for (RecordType.Field part : record.fieldsIn(field)) {
          label(part, start);
          bitField(part.type(), cell(address + field.cellOffset()), requireNonNull(part.bits()));
        }
      } else if (!Names.isHidden(field.name())) {
        label(field, start);
        at(field.type(), address + field.cellOffset());
      }
    }
    out.append(likeC ? '}' : ')');
  }

  private void label(RecordType.Field field, int start) {
    separate(start).append(field.name()).append(likeC ? " = " : ": ");
  }

  private StringBuilder separate(int start) {
    return out.append(out.length() == start ? "" : likeC ? ", " : "; ");
  }

  private void bitField(Type type, long cell, BitField bits) {
    if (out.length() > MAX_LENGTH) {
      out.append("...");
    } else if (type instanceof RecordType record) {
      out.append('(');
      int start = out.length();
      for (RecordType.Field field : record.fields()) {
        if (field.type() != Type.Scalar.SELECTOR) {
          label(field, start);
          bitField(field.type(), cell, bits.part(field.byteOffset(), field.type()));
        }
      }
      out.append(')');
    } else if (type instanceof Type.Array array) {
      bitElements(array, cell, bits);
    } else if (type instanceof Type.Pointer) {
      // It may as well be the bits of another variant, so it is not followed.
      out.append(address(cell));
    } else {
      scalar(type, bits.load(cell, type));
    }
  }

  private void bitElements(Type.Array array, long cell, BitField bits) {
    Type element = array.element();
    if (element == Type.Scalar.CHAR) {
      StringBuilder bytes = new StringBuilder();
      for (int i = 0; i < array.length(); i++) {
        bytes.append((char) bits.part(i, element).load(cell, element));
      }
      out.append(text(bytes.toString()));
      return;
    }
    out.append('[');
    for (int i = 0; i < array.length(); i++) {
      out.append(i == 0 ? "" : ", ");
      bitField(element, cell, bits.part(i * element.bytes(), element));
    }
    out.append(']');
  }

  private void set(Type.SetOf set, long address) {
    int start = memory.check(address, set.cells());
    BitSet members =
        BitSet.valueOf(Arrays.copyOfRange(memory.cells, start, start + Type.SetOf.CELLS));
    out.append('[');
    for (int first = members.nextSetBit(0); first >= 0; ) {
      int end = members.nextClearBit(first);
      scalar(set.element(), first);
      if (end > first + 1) {
        out.append(end > first + 2 ? ".." : ", ");
        scalar(set.element(), end - 1L);
      }
      first = members.nextSetBit(end);
      out.append(first >= 0 ? ", " : "");
    }
    out.append(']');
  }

  private boolean exists(long address, long cells) {
    return address >= Memory.FIRST_ADDRESS && address <= memory.cells.length - cells;
  }

  /** Looking is no use of a value, so it never traps. */
  private long cell(long address) {
    return exists(address, 1) ? memory.cells[(int) address] : 0;
  }
}
