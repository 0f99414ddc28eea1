package pvm.machine.library.c;

import pvm.machine.io.ByteInput;
import pvm.machine.io.ByteOutput;
import pvm.machine.io.Console;
import pvm.machine.memory.Memory;
import pvm.pcode.Operations;
import pvm.pcode.Trap;
import pvm.pcode.message.TrapMessage;
import pvm.pcode.routine.CRoutine;

/** The functions of stdio.h on the three standard streams. */
final class StandardIo implements CharacterSource {
  private static final int END = ByteInput.END;

  private final Console console;
  private final Memory memory;
  private final CStrings strings;
  private final FormatCache printFormats;
  private final FormatCache scanFormats;

  /** What {@code ungetc} has put back, the next character last. */
  private final StringBuilder putBack = new StringBuilder();

  private boolean metEnd;

  StandardIo(Console console, Memory memory, CStrings strings) {
    this.console = console;
    this.memory = memory;
    this.strings = strings;
    this.printFormats = new FormatCache(strings, false);
    this.scanFormats = new FormatCache(strings, true);
  }

  long call(CRoutine routine, long[] a) {
    return switch (routine) {
      case PUTCHAR -> put(a[0], CRoutine.STDOUT);
      case FPUTC -> put(a[0], a[1]);
      case PUTS -> write(strings.text(a[0]) + '\n', CRoutine.STDOUT);
      case FPUTS -> write(strings.text(a[0]), a[1]) < 0 ? END : 1;
      case FFLUSH -> {
        console.flush();
        yield 0;
      }
      case GETCHAR -> read();
      case FGETC -> isInput(a[0]) ? read() : END;
      case UNGETC -> isInput(a[1]) && a[0] != END ? unread((int) a[0] & 0xFF) : END;
      case GETS -> line(a[0], a[1], Long.MAX_VALUE, false);
      case FGETS -> isInput(a[3]) && a[2] > 0 ? line(a[0], a[1], a[2] - 1, true) : 0;
      case FEOF -> isInput(a[0]) && metEnd ? 1 : 0;
      case PRINTF -> write(format(a, 0), CRoutine.STDOUT);
      case FPRINTF -> write(format(a, 1), a[0]);
      case SPRINTF -> store(a[0], a[1], Long.MAX_VALUE, format(a, 2));
      case SNPRINTF -> store(a[0], a[1], CStrings.atMost(a[2]), format(a, 3));
      case SCANF -> scan(this, a, 0);
      case FSCANF -> isInput(a[0]) ? scan(this, a, 1) : END;
      default -> scan(strings.reader(a[0]), a, 1);
    };
  }

  @Override
  public int peek() {
    int next = putBack.length() > 0 ? putBack.charAt(putBack.length() - 1) : console.in().peek();
    metEnd |= next == END;
    return next;
  }

  @Override
  public int read() {
    int next = peek();
    if (putBack.length() == 0) {
      return console.in().read();
    }
    putBack.setLength(putBack.length() - 1);
    return next;
  }

  private int unread(int character) {
    if (putBack.length() == Memory.PAGE) {
      return END;
    }
    putBack.append((char) character);
    metEnd = false;
    return character;
  }

  private long line(long to, long room, long limit, boolean keepsNewline) {
    if (limit > 0 && peek() == END) {
      return 0;
    }
    long length = 0;
    boolean ended = false;
    while (!ended && length < limit && peek() != END) {
      int character = read();
      ended = character == '\n';
      if (!ended || keepsNewline) {
        CStrings.requireRoom(room, length + 2);
        memory.store(to + length++, (byte) character);
      }
    }
    memory.store(to + length, 0);
    return to;
  }

  private long put(long character, long stream) {
    if (isInput(stream)) {
      return END;
    }
    output(stream).write((int) character);
    written(stream);
    return character & 0xFF;
  }

  private long write(String characters, long stream) {
    if (isInput(stream)) {
      return END;
    }
    output(stream).write(characters);
    written(stream);
    return characters.length();
  }

  private ByteOutput output(long stream) {
    return stream == CRoutine.STDOUT ? console.out() : console.err();
  }

  /** Standard error has no buffer in C. */
  private void written(long stream) {
    if (stream == CRoutine.STDERR) {
      console.flush();
    } else {
      console.written();
    }
  }

  private static boolean isInput(long stream) {
    if (Operations.checkPointer(stream) < CRoutine.STDIN || stream > CRoutine.STDERR) {
      throw new Trap(TrapMessage.NO_STREAM);
    }
    return stream == CRoutine.STDIN;
  }

  private long store(long to, long room, long size, String characters) {
    if (size > 0) {
      strings.store(
          to, room, characters.substring(0, (int) Math.min(characters.length(), size - 1)), true);
    }
    return characters.length();
  }

  private String format(long[] a, int first) {
    return new Printer(strings, new FormatArguments(memory, a[first + 1], a[first + 2]))
        .print(printFormats.at(a[first]));
  }

  private long scan(CharacterSource source, long[] a, int first) {
    return new Scanner(source, memory, new FormatArguments(memory, a[first + 1], a[first + 2]))
        .scan(scanFormats.at(a[first]));
  }
}
