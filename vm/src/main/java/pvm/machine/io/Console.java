package pvm.machine.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.nio.charset.Charset;

/** The three standard streams of a program. */
public final class Console {
  private final ByteInput in;
  private final ByteOutput out;
  private final ByteOutput err;
  private final Host host;
  private final InputStream keyboard;
  private Charset charset = UTF_8;

  public Console(Host host, Interruption interruption) {
    this.host = host;
    this.keyboard =
        new Utf16Input(new StandardInput(host.in(), this, host.timed() ? interruption : null));
    this.in = new ByteInput(keyboard);
    this.out = new ByteOutput(host.out(), interruption);
    this.err = new ByteOutput(host.err(), interruption);
  }

  public ByteInput in() {
    return in;
  }

  public ByteOutput out() {
    return out;
  }

  public ByteOutput err() {
    return err;
  }

  /** Ends a piece of output. Someone who watches sees it now; a pipe gets it a buffer at a time. */
  public void written() {
    if (host.terminal() != null) {
      flush();
    }
  }

  public void flush() {
    out.flush();
    err.flush();
  }

  /** From now on, the program's characters are those of an 8-bit encoding. */
  public void useCodePage(Charset encoding) {
    CodePage codePage = new CodePage(encoding);
    charset = codePage.charset();
    in.redirect(codePage.readingFrom(keyboard));
    out.redirect(codePage.writingTo(host.out()));
    err.redirect(codePage.writingTo(host.err()));
  }

  /** The text that a program's 8-bit characters stand for, as in the name of a file. */
  public String decode(String characters) {
    return new String(characters.getBytes(ISO_8859_1), charset);
  }

  /** The inverse of {@link #decode}. */
  public String encode(String text) {
    return new String(text.getBytes(charset), ISO_8859_1);
  }

  /** Gets ready to wait for a line: the prompt must show, and the terminal must echo. */
  void beforeWaiting() {
    flush();
    if (host.terminal() != null) {
      host.terminal().restore();
    }
  }
}
