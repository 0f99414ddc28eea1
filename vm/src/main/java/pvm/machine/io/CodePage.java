package pvm.machine.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.charset.Charset;

/** Converts between the console's UTF-8 and the 8-bit characters of a program. */
final class CodePage {
  private final Charset charset;

  CodePage(Charset charset) {
    if (charset.newEncoder().maxBytesPerChar() != 1) {
      throw new IllegalArgumentException(charset + " is no 8-bit encoding");
    }
    this.charset = charset;
  }

  Charset charset() {
    return charset;
  }

  OutputStream writingTo(OutputStream console) {
    return new FilterOutputStream(console) {
      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        out.write(new String(bytes, offset, length, charset).getBytes(UTF_8));
      }
    };
  }

  InputStream readingFrom(InputStream console) {
    Reader text = new InputStreamReader(console, UTF_8);
    return new InputStream() {
      @Override
      public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
      }

      @Override
      public int read(byte[] into, int offset, int length) throws IOException {
        char[] characters = new char[length];
        int count = text.read(characters);
        if (count < 0) {
          return -1;
        }
        byte[] bytes = new String(characters, 0, count).replace("\uFEFF", "").getBytes(charset);
        System.arraycopy(bytes, 0, into, offset, bytes.length);
        return bytes.length;
      }
    };
  }
}
