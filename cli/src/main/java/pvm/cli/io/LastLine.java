package pvm.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import pvm.pcode.syntax.Quoting;

/** Remembers what has been written since the last newline. */
public final class LastLine {
  private static final int LONGEST = 256;

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

  /** A stream that writes to {@code out} and is followed here. */
  public OutputStream watch(OutputStream out) {
    return new FilterOutputStream(out) {
      @Override
      public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
      }

      @Override
      public void write(byte[] written, int offset, int length) throws IOException {
        out.write(written, offset, length);
        note(written, offset, offset + length);
      }
    };
  }

  /**
   * A stream for a trace that shares the screen with what is watched: it first ends any open line.
   */
  public OutputStream onFreshLines(OutputStream trace) {
    return new FilterOutputStream(trace) {
      @Override
      public void write(byte[] written, int offset, int length) throws IOException {
        if (!isEmpty()) {
          out.write('\n');
          clear();
        }
        out.write(written, offset, length);
      }
    };
  }

  public synchronized void note(byte[] written, int from, int to) {
    int start = to;
    while (start > from && written[start - 1] != '\n') {
      start--;
    }
    if (start > from) {
      bytes.reset();
    }
    bytes.write(written, start, Math.min(to - start, LONGEST - bytes.size()));
  }

  public void clear() {
    bytes.reset();
  }

  public boolean isEmpty() {
    return bytes.size() == 0;
  }

  /** Its text, if that is plain and takes fewer columns than given; otherwise nothing. */
  public String plainText(int columns) {
    String text = bytes.toString(UTF_8);
    return bytes.size() < Math.min(columns, LONGEST) && text.equals(Quoting.printable(text))
        ? text
        : "";
  }
}
