package pvm.machine.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import pvm.pcode.Trap;
import pvm.pcode.message.TrapMessage;

/** Buffered input of 8-bit characters, with one character of look-ahead. */
public final class ByteInput {
  public static final int END = -1;
  public static final long NO_NUMBER = Long.MIN_VALUE;

  /** So many digits cannot overflow. */
  private static final int SAFE_DIGITS = 18;

  /** So many digits make a real without rounding. */
  private static final int EXACT_DIGITS = 15;

  private InputStream source;
  private final byte[] buffer = new byte[1 << 14];
  private int position;
  private int limit;
  private boolean started;
  private boolean ended;

  public ByteInput(InputStream source) {
    this.source = source;
  }

  /** The next character, or {@link #END}. It may wait for input. */
  public int peek() {
    return position < limit || fill() ? buffer[position] & 0xFF : END;
  }

  public int read() {
    return position < limit || fill() ? buffer[position++] & 0xFF : END;
  }

  /** How many characters of the current line have been read ahead, up to {@code most}. */
  public int lineAhead(long most) {
    int end = position + (int) Math.min(most, limit - position);
    int at = position;
    while (at < end && buffer[at] != '\n' && buffer[at] != '\r') {
      at++;
    }
    return at - position;
  }

  /** Passes over characters that have been read ahead. */
  public void skip(int count) {
    position += count;
  }

  /** Takes characters that have been read ahead. */
  public String take(int count) {
    position += count;
    return new String(buffer, position - count, count, ISO_8859_1);
  }

  /** The same, into a run of cells. */
  public void take(long[] cells, int start, int count) {
    for (int i = 0; i < count; i++) {
      cells[start + i] = buffer[position + i] & 0xFF;
    }
    position += count;
  }

  /**
   * A short cut for the usual integer: it takes decimal digits, perhaps after a minus, that white
   * space follows. For anything else it takes nothing and returns {@link #NO_NUMBER}.
   */
  public long takePlainInteger() {
    boolean negative = position < limit && buffer[position] == '-';
    int first = negative ? position + 1 : position;
    int at = first;
    long value = 0;
    while (at < limit && buffer[at] >= '0' && buffer[at] <= '9') {
      value = value * 10 + (buffer[at++] - '0');
    }
    if (at == first || at - first > SAFE_DIGITS || at == limit || (buffer[at] & 0xFF) > ' ') {
      return NO_NUMBER;
    }
    position = at;
    return negative ? -value : value;
  }

  /**
   * The same for the usual real, which may have a point among its digits, and NaN for any other.
   * Its digits and its power of ten are both exact as reals, so one division rounds it correctly.
   */
  public double takePlainReal() {
    boolean negative = position < limit && buffer[position] == '-';
    int first = negative ? position + 1 : position;
    int at = first;
    int point = -1;
    long digits = 0;
    double scale = 1;
    for (; at < limit; at++) {
      if (buffer[at] >= '0' && buffer[at] <= '9') {
        digits = digits * 10 + (buffer[at] - '0');
        scale *= point < 0 ? 1 : 10;
      } else if (buffer[at] == '.' && point < 0 && at > first) {
        point = at;
      } else {
        break;
      }
    }
    boolean plain = at > first && at - first <= EXACT_DIGITS && point != at - 1;
    if (!plain || at == limit || (buffer[at] & 0xFF) > ' ') {
      return Double.NaN;
    }
    position = at;
    return negative ? -(digits / scale) : digits / scale;
  }

  /** Whether {@link #read} would return a character without waiting. */
  public boolean isReady() {
    try {
      return position < limit || (!ended && source.available() > 0);
    } catch (IOException e) {
      return false;
    }
  }

  /** Forgets that the input has ended, and with {@code discard} also what was read ahead. */
  public void resume(boolean discard) {
    ended = false;
    position = discard ? limit : position;
  }

  void redirect(InputStream other) {
    source = other;
  }

  private boolean fill() {
    position = 0;
    limit = 0;
    readMore();
    if (!started) {
      started = true;
      skipByteOrderMark();
    }
    return position < limit || (!ended && fill());
  }

  private void skipByteOrderMark() {
    while (limit > 0 && limit < 3 && buffer[0] == (byte) 0xEF && !ended) {
      readMore();
    }
    if (limit >= 3
        && buffer[0] == (byte) 0xEF
        && buffer[1] == (byte) 0xBB
        && buffer[2] == (byte) 0xBF) {
      position = 3;
    }
  }

  private void readMore() {
    try {
      int count = ended ? -1 : source.read(buffer, limit, buffer.length - limit);
      ended = count < 0;
      limit += Math.max(count, 0);
    } catch (IOException e) {
      throw new Trap(TrapMessage.INPUT_FAILED, String.valueOf(e.getMessage()));
    }
  }
}
