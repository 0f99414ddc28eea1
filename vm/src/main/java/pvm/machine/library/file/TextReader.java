package pvm.machine.library.file;

import java.util.List;
import pvm.machine.io.ByteInput;
import pvm.machine.library.data.Strings;
import pvm.machine.library.format.Numerals;
import pvm.machine.memory.Memory;
import pvm.pcode.type.Type;

/** Reads values from a text. A line ends with LF, CR or both. */
final class TextReader {
  private static final int CTRL_Z = 26;
  private static final int LONGEST_WORD = 255;

  private final FileTable files;
  private final StringBuilder word = new StringBuilder();

  TextReader(FileTable files) {
    this.files = files;
  }

  boolean atEnd(PascalFile file) {
    return peek(file) == ByteInput.END && !(files.iso && file.inLine);
  }

  boolean atEndOfLine(PascalFile file) {
    if (files.iso && !files.web && atEnd(file)) {
      throw file.pastEnd();
    }
    return isEndOfLine(peek(file));
  }

  private static int peek(PascalFile file) {
    return file.beforeStart ? '\n' : file.input().peek();
  }

  private static boolean isEndOfLine(int c) {
    return c == '\n' || c == '\r' || c == ByteInput.END;
  }

  /** The next character as a buffer variable shows it: the end of a line is a space. */
  int window(PascalFile file) {
    int c = peek(file);
    return isEndOfLine(c) ? ' ' : c;
  }

  /** Moves past one character, or one end of line. */
  void advance(PascalFile file) {
    if (file.beforeStart) {
      file.beforeStart = false;
      file.buffered = false;
      return;
    }
    if (atEnd(file) && !file.forgiving) {
      throw file.pastEnd();
    }
    ByteInput in = file.input();
    int c = in.read();
    if (c == '\r' && in.peek() == '\n') {
      in.read();
    }
    file.inLine = !isEndOfLine(c);
    file.buffered = false;
  }

  int character(PascalFile file) {
    if (!files.iso) {
      return file.input().peek() == ByteInput.END ? CTRL_Z : file.input().read();
    }
    int c = window(file);
    advance(file);
    return c;
  }

  void skipLine(PascalFile file) {
    while (!atEndOfLine(file)) {
      advance(file);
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

  /** The rest of the line, up to {@code room} characters; any number if that is 0. */
  String restOfLine(PascalFile file, long room, Memory memory) {
    long most = room == Strings.LONG ? Long.MAX_VALUE : Math.max(room, 0);
    ByteInput in = file.input();
    String start = in.takeOfLine(most);
    if (start.length() == most || isEndOfLine(in.peek())) {
      return start;
    }
    StringBuilder line = new StringBuilder(start);
    while (line.length() < most && !isEndOfLine(in.peek())) {
      line.append(in.takeOfLine(most - line.length()));
      memory.require(line.length());
    }
    return line.toString();
  }

  /** Free Pascal reads 0 at the end of the input. */
  long integer(PascalFile file) {
    skipSpace(file, true);
    long plain = files.iso ? ByteInput.NO_NUMBER : file.input().takePlainInteger();
    if (plain != ByteInput.NO_NUMBER) {
      return plain;
    }
    String text = files.iso ? numeral(file, false) : word(file);
    Numerals.Parsed parsed = Numerals.integer(text);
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
    String text = files.iso ? numeral(file, true) : word(file);
    Numerals.Parsed parsed = Numerals.real(text);
    boolean bad =
        parsed.error() != 0
            || (files.iso
                && (text.endsWith(".")
                    || Double.isInfinite(Double.longBitsToDouble(parsed.bits()))));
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
      word.append((char) in.read());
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
    if (found.startsWith("\377\376") || found.startsWith("\376\377")) {
      return new IoFailure(
          IoFailure.BAD_NUMBER,
          "the input is in UTF-16, which programs cannot read; save it as UTF-8");
    }
    return new IoFailure(
        IoFailure.BAD_NUMBER,
        "expected "
            + what
            + " in the input, but "
            + (found.isEmpty() ? "it has ended" : "found " + Numerals.quote(found)));
  }
}
