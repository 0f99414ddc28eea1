package pvm.cli.dialogue;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pvm.cli.io.Refusal;
import pvm.cli.io.Streams;
import pvm.compiler.source.SourceFile;

/** Reads entries from a pipe or a file. A program that reads takes the lines after its entry. */
final class PipedDialogue extends Dialogue {
  private static final int MARK_BYTES = 2;

  private @Nullable Charset encoding;
  private InputStream in;
  private boolean afterReturn;
  private boolean warnedOfEncoding;
  private boolean started;
  private byte @Nullable [] lastForProgram;
  private byte @Nullable [] givenBack;

  PipedDialogue(Streams streams, @Nullable Charset encoding) {
    super(streams);
    this.encoding = encoding;
    this.in = new BufferedInputStream(streams.in());
  }

  @Override
  public boolean isInteractive() {
    return false;
  }

  @Override
  public @Nullable String read(String prompt, Syntax syntax) {
    String entry = text(entryLine());
    while (entry != null && (goesOn(entry, syntax) || syntax.isUnfinished(entry))) {
      byte[] line = entryLine();
      String more = text(line);
      if (more == null || syntax.isCommand(more)) {
        givenBack = line;
        break;
      }
      entry = entry + "\n" + more;
    }
    return entry;
  }

  /**
   * Looks at the next line if it has arrived. Its writer may be waiting for an answer to this one.
   */
  private boolean goesOn(String entry, Syntax syntax) {
    try {
      givenBack = givenBack != null || in.available() > (afterReturn ? 1 : 0) ? line() : null;
    } catch (IOException e) {
      return false;
    }
    String next = text(givenBack);
    return next != null && syntax.continues(entry, next);
  }

  @Override
  byte @Nullable [] programLine(Runnable interruptedRead) {
    lastForProgram = line();
    return lastForProgram;
  }

  /** A line that the program only looked at, as {@code eof} does, is still the next entry. */
  @Override
  void takeBack(byte[] unread) {
    if (Arrays.equals(unread, lastForProgram)) {
      givenBack = unread;
    }
    lastForProgram = null;
  }

  private @Nullable String text(byte @Nullable [] line) {
    return line == null
        ? null
        : SourceFile.decode("", line, Objects.requireNonNullElse(encoding, UTF_8))
            .text()
            .stripTrailing();
  }

  private byte @Nullable [] entryLine() {
    byte[] line = line();
    if (line != null
        && encoding == null
        && !warnedOfEncoding
        && SourceFile.decode("", line, null).isCodePageUnknown()) {
      warnedOfEncoding = true;
      streams()
          .say(
              "pvm: warning: the input is not UTF-8; name its code page with --encoding, such as"
                  + " --encoding cp1252\n");
    }
    return line;
  }

  /** The next byte, with each kind of line ending as a newline. */
  private int nextByte() throws IOException {
    int next = in.read();
    next = afterReturn && next == '\n' ? in.read() : next;
    afterReturn = next == '\r';
    return afterReturn ? '\n' : next;
  }

  private byte @Nullable [] line() {
    byte[] again = givenBack;
    givenBack = null;
    if (again != null) {
      return again;
    }
    try {
      if (!started) {
        started = true;
        decodeWideText();
      }
      ByteArrayOutputStream line = new ByteArrayOutputStream();
      for (int next = nextByte(); next >= 0; next = next == '\n' ? -1 : nextByte()) {
        line.write(next);
        if (line.size() > SourceFile.MAX_BYTES) {
          throw new Refusal(
              "a line of the input is longer than " + (SourceFile.MAX_BYTES >> 20) + " MB");
        }
      }
      return line.size() == 0 ? null : line.toByteArray();
    } catch (IOException e) {
      throw Refusal.of("read", "<stdin>", e);
    }
  }

  /** A script that was saved as UTF-16 cannot be split at bytes, so it is converted as a whole. */
  private void decodeWideText() throws IOException {
    in.mark(MARK_BYTES);
    int first = in.read();
    int second = first == '\n' ? first : in.read();
    in.reset();
    if (first == 0 || second == 0 || (first >= 0xFE && second >= 0xFE)) {
      encoding = UTF_8;
      in =
          new ByteArrayInputStream(
              SourceFile.decode("", in.readNBytes(SourceFile.MAX_BYTES), null)
                  .text()
                  .getBytes(UTF_8));
    }
  }
}
