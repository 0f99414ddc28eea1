package pvm.machine.io;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import pvm.pcode.Trap;
import pvm.pcode.message.TrapMessage;

/** Buffered output of 8-bit characters. */
public final class ByteOutput {
  private OutputStream sink;
  private final Interruption interruption;
  private final byte[] buffer = new byte[1 << 14];
  private int count;
  private boolean unbuffered;
  private int lastFlushed = '\n';

  public ByteOutput(OutputStream sink, Interruption interruption) {
    this.sink = sink;
    this.interruption = interruption;
  }

  /** One that hands each character on at once, to a stream that ends in another buffer. */
  public static ByteOutput unbuffered(OutputStream sink, Interruption interruption) {
    ByteOutput output = new ByteOutput(sink, interruption);
    output.unbuffered = true;
    return output;
  }

  void redirect(OutputStream other) {
    flush();
    sink = other;
  }

  public void write(int character) {
    if (count == buffer.length) {
      flush();
      interruption.check();
    }
    buffer[count++] = (byte) character;
    if (unbuffered) {
      flush();
    }
  }

  public void write(String characters) {
    if (fits(characters.length())) {
      for (int i = 0; i < characters.length(); i++) {
        buffer[count + i] = (byte) characters.charAt(i);
      }
      count += characters.length();
      return;
    }
    for (int i = 0; i < characters.length(); i++) {
      write(characters.charAt(i));
    }
  }

  /** Writes the characters in a run of cells. */
  public void write(long[] cells, int start, int length) {
    if (fits(length)) {
      for (int i = 0; i < length; i++) {
        buffer[count + i] = (byte) cells[start + i];
      }
      count += length;
      return;
    }
    for (int i = 0; i < length; i++) {
      write((int) cells[start + i]);
    }
  }

  /** Writes the last {@code length} decimal digits of a number that is not negative. */
  public void writeDigits(long number, int length) {
    if (!fits(length)) {
      if (length > 1) {
        writeDigits(number / 10, length - 1);
      }
      write('0' + (int) (number % 10));
      return;
    }
    long rest = number;
    for (int i = count + length - 1; i >= count; i--) {
      buffer[i] = (byte) ('0' + rest % 10);
      rest /= 10;
    }
    count += length;
  }

  /** Whether so many characters can go straight into the buffer. */
  private boolean fits(int length) {
    return !unbuffered && length <= buffer.length - count;
  }

  public void repeat(char character, long times) {
    for (long i = 0; i < times; i++) {
      write(character);
    }
  }

  /** Whether nothing has been written since the last newline. */
  public boolean isAtLineStart() {
    return (count == 0 ? lastFlushed : buffer[count - 1]) == '\n';
  }

  public void flush() {
    if (count == 0) {
      return;
    }
    int length = count;
    lastFlushed = buffer[length - 1];
    count = 0;
    try {
      sink.write(buffer, 0, length);
      sink.flush();
    } catch (IOException e) {
      if (isClosedPipe(e)) {
        throw new Halt(0);
      }
      throw new Trap(TrapMessage.OUTPUT_FAILED, String.valueOf(e.getMessage()));
    }
  }

  /** Whether the reader has gone, as with {@code | head -1}. Java tells it only by the message. */
  public static boolean isClosedPipe(IOException e) {
    String message = String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT);
    return message.contains("pipe");
  }
}
