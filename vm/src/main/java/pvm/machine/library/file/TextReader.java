package pvm.machine.library.file;

import java.util.List;
import pvm.machine.io.ByteInput;
import pvm.machine.library.data.Strings;
import pvm.machine.library.format.Numerals;
import pvm.machine.memory.Memory;
import pvm.pcode.message.TrapMessage;
import pvm.pcode.type.Type;

/** Reads values from a text. A line ends with LF, CR or both. */
final class TextReader {
  private static final int CTRL_Z = 26;
  private static final int LONGEST_WORD = 255;

  private final FileTable files;
  private final Memory memory;
  private final Strings strings;
  private final StringBuilder word = new StringBuilder();

  TextReader(FileTable files, Memory memory, Strings strings) {
    this.files = files;
    this.memory = memory;
    this.strings = strings;
  }

  boolean atEnd(PascalFile file) {
    return isEnd(file, peek(file));
  }

  boolean atEndOfLine(PascalFile file) {
    int c = peek(file);
    if (isEnd(file, c) && files.iso && !files.web) {
      throw file.pastEnd();
    }
    return isEndOfLine(c);
  }

  private static int peek(PascalFile file) {
    return file.beforeStart ? '\n' : file.input().peek();
  }

  private boolean isEnd(PascalFile file, int next) {
    return next == ByteInput.END && !(files.iso && file.inLine);
  }

  private static boolean isEndOfLine(int c) {
    return c <= '\r' && (c == '\n' || c == '\r' || c == ByteInput.END);
  }

  /** Has the buffer variable show the next character. The end of a line is a space. */
  void fill(PascalFile file) {
    int c = peek(file);
    if (isEnd(file, c)) {
      memory.unset(file.buffer(), 1);
    } else {
      memory.store(file.buffer(), isEndOfLine(c) ? ' ' : c);
      file.buffered = true;
    }
  }

  /** Moves past one character or one end of line, and returns what the buffer would have shown. */
  int advance(PascalFile file) {
    int c = file.beforeStart ? '\n' : file.input().read();
    if (isEndOfLine(c)) {
      return endLine(file, c);
    }
    tookCharacters(file);
    return c;
  }

  private int endLine(PascalFile file, int c) {
    if (isEnd(file, c) && !file.forgiving) {
      throw file.pastEnd();
    }
    if (c == '\r' && file.input().peek() == '\n') {
      file.input().read();
    }
    file.beforeStart = false;
    file.inLine = false;
    file.buffered = false;
    return ' ';
  }

  private static void tookCharacters(PascalFile file) {
    file.inLine = true;
    file.buffered = false;
  }

  /** A program may have changed the buffer variable, and read must then give what it holds. */
  long character(PascalFile file) {
    boolean buffered = file.buffered;
    int c = files.iso ? advance(file) : file.input().read();
    file.buffered = false;
    return buffered ? memory.load(file.buffer()) : c == ByteInput.END ? CTRL_Z : c;
  }

  void skipLine(PascalFile file) {
    while (!atEndOfLine(file)) {
      file.input().skip(file.input().lineAhead(Long.MAX_VALUE));
      tookCharacters(file);
    }
    if (!atEnd(file)) {
      advance(file);
    }
  }

  /** Skips blanks and, if asked, the ends of lines. */
  void skipSpace(PascalFile file, boolean lines) {
    for (int c = peek(file);
        c != ByteInput.END && c <= ' ' && (lines || !isEndOfLine(c));
        c = peek(file)) {
      advance(file);
    }
  }

  /** Stores the rest of the line in a string variable, as far as that has room. */
  void restOfLine(PascalFile file, long variable, long room) {
    ByteInput in = file.input();
    if (room == Strings.LONG) {
      strings.store(variable, room, peek(file) == '\n' ? "" : wholeLine(file));
      return;
    }
    long length = 0;
    while (length < room && !isEndOfLine(peek(file))) {
      int count = in.lineAhead(room - length);
      in.take(memory.cells, memory.writable(variable + 1 + length, count), count);
      length += count;
      tookCharacters(file);
    }
    memory.store(variable, length);
  }

  private String wholeLine(PascalFile file) {
    ByteInput in = file.input();
    String start = in.take(in.lineAhead(Long.MAX_VALUE));
    if (!start.isEmpty()) {
      tookCharacters(file);
    }
    if (isEndOfLine(in.peek())) {
      return start;
    }
    StringBuilder line = new StringBuilder(start);
    while (!isEndOfLine(in.peek())) {
      line.append(in.take(in.lineAhead(Long.MAX_VALUE)));
      memory.require(line.length());
    }
    return line.toString();
  }

  long integer(PascalFile file) {
    skipSpace(file, true);
    long plain = file.input().takePlainInteger();
    if (plain == ByteInput.NO_NUMBER) {
      return anyInteger(file, Type.Scalar.INT64);
    }
    tookCharacters(file);
    return plain;
  }

  /** Free Pascal reads 0 at the end of the input. */
  long anyInteger(PascalFile file, Type type) {
    String text = files.iso ? numeral(file, false) : word(file);
    Numerals.Parsed parsed = Numerals.integer(text, type);
    if (parsed.error() != 0 && (files.iso || !text.isEmpty())) {
      throw notA("an integer", text, file);
    }
    return parsed.bits();
  }

  /** Free Pascal reads 0 if only white space is left, but fails if nothing at all is. */
  long real(PascalFile file) {
    if (atEnd(file)) {
      throw notA("a number", "", file);
    }
    skipSpace(file, true);
    double plain = file.input().takePlainReal();
    if (Double.isNaN(plain)) {
      return anyReal(file);
    }
    tookCharacters(file);
    return Double.doubleToRawLongBits(plain);
  }

  private long anyReal(PascalFile file) {
    String text = files.iso ? numeral(file, true) : word(file);
    Numerals.Parsed parsed = Numerals.real(text);
    boolean bad = parsed.error() != 0 || (files.iso && text.endsWith("."));
    if (bad && (files.iso || !text.isEmpty())) {
      throw notA("a number", text, file);
    }
    return parsed.bits();
  }

  long name(PascalFile file, Type type) {
    String text = word(file);
    for (Type.Enumeration.Member member :
        type instanceof Type.Enumeration enumeration
            ? enumeration.members()
            : List.<Type.Enumeration.Member>of()) {
      if (member.name().equalsIgnoreCase(text)) {
        return member.value();
      }
    }
    throw notA("the name of a value", text, file);
  }

  /** Free Pascal takes all up to the next white space as the number. */
  private String word(PascalFile file) {
    skipSpace(file, true);
    ByteInput in = file.input();
    word.setLength(0);
    while (in.peek() > ' ' && word.length() < LONGEST_WORD) {
      word.append((char) advance(file));
    }
    return word.toString();
  }

  /** ISO 7185 takes only what can belong to a number. */
  private String numeral(PascalFile file, boolean real) {
    skipSpace(file, true);
    word.setLength(0);
    take(file, "+-");
    if (digits(file) && real) {
      if ((!take(file, ".") || digits(file)) && take(file, "eE")) {
        take(file, "+-");
        digits(file);
      }
    }
    return word.toString();
  }

  private boolean digits(PascalFile file) {
    boolean any = false;
    while (word.length() < LONGEST_WORD && take(file, "0123456789")) {
      any = true;
    }
    return any;
  }

  private boolean take(PascalFile file, String choices) {
    int c = file.input().peek();
    if (c == ByteInput.END || choices.indexOf(c) < 0) {
      return false;
    }
    word.append((char) c);
    advance(file);
    return true;
  }

  private IoFailure notA(String what, String text, PascalFile file) {
    String found = files.iso && file.input().peek() > ' ' ? text + word(file) : text;

    return new IoFailure(
        IoFailure.BAD_NUMBER,
        found.isEmpty() ? TrapMessage.INPUT_ENDED : TrapMessage.UNEXPECTED_INPUT,
        what,
        Numerals.quote(found));
  }
}
