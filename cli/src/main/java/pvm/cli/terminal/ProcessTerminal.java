package pvm.cli.terminal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
import pvm.machine.io.Terminal;

/** The terminal of this process. JLine is loaded only when a program asks for keys or the size. */
public final class ProcessTerminal implements Terminal {
  private @Nullable Keyboard keyboard;
  private volatile String escapesOnExit = "";
  private boolean hooked;

  private final InputStream in;
  private final OutputStream out;
  private final boolean inIsTerminal;

  public ProcessTerminal(InputStream in, OutputStream out, boolean inIsTerminal) {
    this.in = in;
    this.out = out;
    this.inIsTerminal = inIsTerminal;
  }

  @Override
  public int columns() {
    return keyboard().columns();
  }

  @Override
  public int rows() {
    return keyboard().rows();
  }

  @Override
  public boolean hasKeyboard() {
    return inIsTerminal;
  }

  @Override
  public int readKey(long milliseconds) {
    return keyboard().read(in, milliseconds);
  }

  @Override
  public void restore() {
    if (keyboard != null) {
      keyboard.restore();
    }
  }

  @Override
  public void writeOnExit(String escapes) {
    escapesOnExit = escapes;
    hook();
  }

  private Keyboard keyboard() {
    if (keyboard == null) {
      keyboard = new Keyboard();
      hook();
    }
    return keyboard;
  }

  /** Ctrl-C ends the process without unwinding the program, so a hook has to tidy up. */
  private void hook() {
    if (!hooked) {
      Runtime.getRuntime().addShutdownHook(new Thread(this::leave));
    }
    hooked = true;
  }

  private void leave() {
    restore();
    try {
      out.write(escapesOnExit.getBytes(ISO_8859_1));
      out.flush();
    } catch (IOException e) {
      // The terminal is gone, and its colours with it.
    }
  }
}
