package pvm.machine.io;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import pvm.pcode.Trap;

/** Buffered output of 8-bit characters. */
public final class ByteOutput {
  private final OutputStream sink;
  private final Interruption interruption;
  private final byte[] buffer = new byte[1 << 14];
  private int count;
  private int lastFlushed = '\n';

  public ByteOutput(OutputStream sink, Interruption interruption) {
    this.sink = sink;
    this.interruption = interruption;
  }

  public void write(int character) {
    if (count == buffer.length) {
      flush();
      interruption.check();
    }
    buffer[count++] = (byte) character;
  }

  public void write(String characters) {
    for (int i = 0; i < characters.length(); i++) {
      write(characters.charAt(i));
    }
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
      throw new Trap("cannot write the output: " + e.getMessage());
    }
  }

  public void close() throws IOException {
    try (sink) {
      flush();
    }
  }

  /** Whether the reader has gone, as with {@code | head -1}. Java tells it only by the message. */
  public static boolean isClosedPipe(IOException e) {
    String message = String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT);
    return message.contains("pipe");
  }
}
