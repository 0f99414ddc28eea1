package pvm.cli.dialogue;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Hands a program one line at a time, so that it never reads ahead into the user's next entry. */
final class LineInput extends InputStream {
  private final Supplier<byte @Nullable []> lines;
  private ByteArrayInputStream line = new ByteArrayInputStream(new byte[0]);

  LineInput(Supplier<byte @Nullable []> lines) {
    this.lines = lines;
  }

  @Override
  public int read() {
    return fill().read();
  }

  @Override
  public int read(byte[] into, int offset, int length) {
    return fill().read(into, offset, length);
  }

  @Override
  public int available() {
    return line.available();
  }

  private ByteArrayInputStream fill() {
    byte[] next = line.available() == 0 ? lines.get() : null;
    if (next != null) {
      line = new ByteArrayInputStream(next);
    }
    return line;
  }
}
