package pvm.machine.library.file;

import org.jspecify.annotations.Nullable;
import pvm.machine.io.ByteInput;
import pvm.machine.io.ByteOutput;
import pvm.machine.library.format.Numerals;
import pvm.pcode.message.TrapMessage;
import pvm.pcode.syntax.Quoting;

/** What the machine knows of one file variable. */
final class PascalFile {
  /** The address of the variable, whose first cell holds this file's number. */
  final int variable;

  /** Null until it is assigned; empty for the console. */
  @Nullable String name;

  @Nullable FileContent storage;

  /** Its elements, while it is open as a typed file. */
  @Nullable TypedFile typed;

  /** Its streams, while it is open as a text. */
  @Nullable ByteInput in;

  @Nullable ByteOutput out;

  boolean readable;
  boolean writable;

  /** Whether the buffer variable holds the next element. */
  boolean buffered;

  /** Whether part of a line has been read. ISO 7185 gives an unfinished last line an end. */
  boolean inLine;

  /** Whether a text stands before its first character, as if at the end of an earlier line. */
  boolean beforeStart;

  /** Whether it was opened with the option /O, so that it may be read past its end. */
  boolean forgiving;

  /** The code of the failure that kept it from opening, or 0. */
  int status;

  PascalFile(int variable) {
    this.variable = variable;
  }

  int buffer() {
    return variable + 1;
  }

  boolean isOpen() {
    return readable || writable;
  }

  String describe() {
    return name == null
        ? "the file"
        : name.isEmpty() ? "the console" : "the file " + Numerals.quote(Quoting.toBytes(name));
  }

  ByteInput input() {
    if (in == null) {
      throw wrongMode(true);
    }
    return in;
  }

  ByteOutput output() {
    if (out == null) {
      throw wrongMode(false);
    }
    return out;
  }

  TypedFile elements() {
    if (typed == null) {
      throw wrongMode(true);
    }
    return typed;
  }

  /** Writes out what it holds back. */
  void flush() {
    if (out != null) {
      out.flush();
    } else if (typed != null) {
      typed.window.flush();
    }
  }

  void markClosed() {
    in = null;
    out = null;
    typed = null;
    readable = false;
    writable = false;
    buffered = false;
    inLine = false;
    beforeStart = false;
    forgiving = false;
    status = 0;
  }

  IoFailure wrongMode(boolean reading) {
    if (!isOpen()) {
      return new IoFailure(
          IoFailure.NOT_OPEN, TrapMessage.FILE_NOT_OPEN, describe(), reading ? "reset" : "rewrite");
    }
    return new IoFailure(
        reading ? IoFailure.NOT_FOR_INPUT : IoFailure.NOT_FOR_OUTPUT,
        TrapMessage.FILE_MODE,
        describe(),
        reading ? "reading" : "writing");
  }

  IoFailure pastEnd() {
    return new IoFailure(
        IoFailure.READ_ERROR, TrapMessage.PAST_THE_END, "".equals(name) ? "the input" : describe());
  }
}
