package pvm.machine.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A text as it comes, unless it starts with the byte order mark of UTF-16: then it comes as UTF-8.
 */
public final class Utf16Input extends InputStream {
  private static final int CHARACTERS_AT_ONCE = 4096;

  private InputStream source;
  private boolean started;
  private @Nullable Reader wide;
  private ByteArrayInputStream converted = new ByteArrayInputStream(new byte[0]);

  public Utf16Input(InputStream source) {
    this.source = source;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (wide != null) {
      return converted.available() > 0 || convert(wide) ? converted.read(into, offset, length) : -1;
    }
    int count = source.read(into, offset, length);
    boolean first = !started && count > 0;
    started |= first;
    if (first && (into[offset] & 0xFE) == 0xFE) {
      return afterPossibleMark(
          Arrays.copyOfRange(into, offset, offset + count), into, offset, length);
    }
    return count;
  }

  private int afterPossibleMark(byte[] start, byte[] into, int offset, int length)
      throws IOException {
    int second = start.length > 1 ? start[1] & 0xFF : source.read();
    if (start.length == 1 && second >= 0) {
      PushbackInputStream again = new PushbackInputStream(source);
      again.unread(second);
      source = again;
    }
    if (second != ((start[0] & 0xFF) ^ 1)) {
      return start.length;
    }
    wide =
        new InputStreamReader(
            new SequenceInputStream(new ByteArrayInputStream(start), source),
            StandardCharsets.UTF_16);
    return read(into, offset, length);
  }

  /** A pair of surrogates is never split between two pieces. */
  private boolean convert(Reader from) throws IOException {
    char[] characters = new char[CHARACTERS_AT_ONCE + 1];
    int count = from.read(characters, 0, CHARACTERS_AT_ONCE);
    if (count > 0 && Character.isHighSurrogate(characters[count - 1])) {
      count += Math.max(from.read(characters, count, 1), 0);
    }
    converted =
        new ByteArrayInputStream(new String(characters, 0, Math.max(count, 0)).getBytes(UTF_8));
    return count > 0;
  }

  @Override
  public int available() throws IOException {
    return converted.available() + source.available();
  }
}
