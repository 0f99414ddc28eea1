package pvm.machine.library.c;

import java.util.BitSet;
import java.util.List;
import pvm.machine.io.ByteInput;
import pvm.machine.memory.Memory;
import pvm.pcode.Operations;
import pvm.pcode.c.ArgumentKind;
import pvm.pcode.c.Conversion;
import pvm.pcode.routine.CRoutine;

/** One call of scanf. */
final class Scanner implements CharacterSource {
  private final CharacterSource source;
  private final Memory memory;
  private final FormatArguments arguments;
  private long consumed;
  private int assigned;

  /** Whether it stopped because the input had ended, and not because it did not match. */
  private boolean starved;

  Scanner(CharacterSource source, Memory memory, FormatArguments arguments) {
    this.source = source;
    this.memory = memory;
    this.arguments = arguments;
  }

  /** Returns how many values it has stored, or -1 if the input ended before the first. */
  int scan(List<Conversion> format) {
    for (Conversion piece : format) {
      boolean matched =
          switch (piece.letter()) {
            case Conversion.PLAIN -> match(piece.text());
            case '%' -> match(" %");
            default -> convert(piece);
          };
      if (!matched) {
        break;
      }
    }
    return starved && assigned == 0 ? ByteInput.END : assigned;
  }

  @Override
  public int peek() {
    return source.peek();
  }

  @Override
  public int read() {
    consumed++;
    return source.read();
  }

  private boolean match(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Characters.isSpace(text.charAt(i))) {
        skipSpace();
      } else if (hasInput() && peek() == text.charAt(i)) {
        read();
      } else {
        return false;
      }
    }
    return true;
  }

  private boolean convert(Conversion conversion) {
    ArgumentKind kind = conversion.argument(true);
    long target = kind == null ? 0 : Operations.checkPointer(arguments.next(conversion, kind));
    long room = kind == null ? CRoutine.UNKNOWN_ROOM : arguments.room();
    char letter = conversion.letter();
    if (letter == 'n') {
      if (target != 0) {
        arguments.storeInteger(conversion, target, consumed);
      }
      return true;
    }
    if (letter != 'c' && letter != '[') {
      skipSpace();
    }
    int width = conversion.width() > 0 ? conversion.width() : letter == 'c' ? 1 : Integer.MAX_VALUE;
    boolean numeric = conversion.isInteger() || conversion.isReal();
    boolean matched =
        hasInput()
            && (numeric
                ? number(conversion, width, target)
                : characters(conversion, width, target, room));
    assigned += matched && target != 0 ? 1 : 0;
    return matched;
  }

  private boolean number(Conversion conversion, int width, long target) {
    NumberReader number = new NumberReader(this, width);
    char letter = Character.toLowerCase(conversion.letter());
    int base = letter == 'i' ? 0 : letter == 'o' ? 8 : letter == 'x' ? 16 : 10;
    long value =
        conversion.isReal()
            ? Double.doubleToRawLongBits(number.real())
            : number.integer(base, letter != 'd' && letter != 'i');
    if (number.validLength() > 0 && target != 0) {
      if (conversion.isReal()) {
        memory.store(target, value);
      } else {
        arguments.storeInteger(conversion, target, value);
      }
    }
    return number.validLength() > 0;
  }

  private boolean characters(Conversion conversion, int width, long target, long room) {
    char letter = conversion.letter();
    BitSet set = letter == '[' ? members(conversion.text()) : null;
    int terminator = letter == 'c' ? 0 : 1;
    long length = 0;
    for (;
        length < width
            && peek() != ByteInput.END
            && (set != null ? set.get(peek()) : letter == 'c' || !Characters.isSpace(peek()));
        length++) {
      int character = read();
      if (target != 0) {
        CStrings.requireRoom(room, length + 1 + terminator);
        memory.store(target + length, (byte) character);
      }
    }
    if (length > 0 && target != 0) {
      memory.fill(target + length, terminator, 0);
    }
    return length > 0;
  }

  /** The characters that a conversion such as {@code %[^a-z]} takes. */
  private static BitSet members(String conversion) {
    int open = conversion.indexOf('[');
    boolean inverted = conversion.charAt(open + 1) == '^';
    String list = conversion.substring(open + (inverted ? 2 : 1), conversion.length() - 1);
    BitSet set = new BitSet();
    for (int i = 0; i < list.length(); i++) {
      if (list.charAt(i) == '-'
          && i > 0
          && i + 1 < list.length()
          && list.charAt(i - 1) <= list.charAt(i + 1)) {
        set.set(list.charAt(i - 1), list.charAt(i + 1));
      } else {
        set.set(list.charAt(i));
      }
    }
    if (inverted) {
      set.flip(0, 1 << Byte.SIZE);
    }
    return set;
  }

  private boolean hasInput() {
    starved = peek() == ByteInput.END;
    return !starved;
  }

  private void skipSpace() {
    while (Characters.isSpace(peek())) {
      read();
    }
  }
}
