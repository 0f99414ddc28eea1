package pvm.cli.dialogue;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import pvm.cli.io.Refusal;
import pvm.cli.io.Streams;
import pvm.compiler.source.SourceFile;

/** Reads entries from a pipe or a file. A program that reads takes the lines after its entry. */
final class PipedDialogue extends Dialogue {
  private static final int MARK_BYTES = 2;

  private InputStream in;
  private boolean started;
  private byte @Nullable [] lastForProgram;
  private byte @Nullable [] givenBack;

  PipedDialogue(Streams streams) {
    super(streams);
    this.in = new BufferedInputStream(streams.in());
  }

  @Override
  public boolean isInteractive() {
    return false;
  }

  @Override
  public @Nullable String read(String prompt, Syntax syntax) {
    String entry = text(line());
    while (entry != null && (goesOn(entry, syntax) || syntax.isUnfinished(entry))) {
      byte[] line = line();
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
      givenBack = givenBack != null || in.available() > 0 ? line() : null;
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

  private static @Nullable String text(byte @Nullable [] line) {
    return line == null ? null : SourceFile.decode("", line, UTF_8).text().stripTrailing();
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
      for (int next = in.read(); next >= 0; next = next == '\n' ? -1 : in.read()) {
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
      in =
          new ByteArrayInputStream(
              SourceFile.decode("", in.readNBytes(SourceFile.MAX_BYTES), null)
                  .text()
                  .getBytes(UTF_8));
    }
  }
}
