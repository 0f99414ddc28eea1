package pvm.cli.dialogue;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import pvm.cli.io.LastLine;
import pvm.cli.io.Streams;
import pvm.machine.Settings;
import pvm.machine.io.ByteInput;

/**
 * A user's side of the REPL or the debugger. The program that they run shares its input and output.
 */
public abstract class Dialogue implements AutoCloseable {
  private final Streams streams;
  private final OutputStream trace;
  final LastLine lastLine = new LastLine();

  Dialogue(Streams real) {
    this.trace = real.shareAScreen() ? lastLine.onFreshLines(real.err()) : real.err();
    this.streams =
        new Streams(
            real.in(),
            lastLine.watch(real.out()),
            real.shareAScreen() ? lastLine.watch(real.err()) : real.err(),
            real.terminals());
  }

  /** A line editor if input and output are a terminal, and else plain lines without a prompt. */
  public static Dialogue open(Streams streams, String historyName, @Nullable Charset pipeEncoding) {
    return streams.inIsTerminal() && streams.outIsTerminal()
        ? TerminalDialogue.ofProcess(streams, HistoryFile.named(historyName))
        : new PipedDialogue(streams, pipeEncoding);
  }

  public abstract boolean isInteractive();

  /** The next entry, which may have several lines; null at the end of the input. */
  public abstract @Nullable String read(String prompt, Syntax syntax);

  /** Has this called, on any thread, when the user presses Ctrl-C while a program runs. */
  public void onInterrupt(Runnable handler) {}

  /**
   * Gives a machine this input and output.
   *
   * @param interruptedRead called on the program's thread if the user presses Ctrl-C while it waits
   *     for a line; if it returns, the program waits again
   */
  public Settings connect(Settings settings, Runnable interruptedRead) {
    return settings
        .input(new LineInput(() -> programLine(interruptedRead)))
        .output(streams.out())
        .errors(streams.err());
  }

  /** A line for the program, with its newline; null at the end of the input. */
  abstract byte @Nullable [] programLine(Runnable interruptedRead);

  /** Takes back what a program that has ended left unread of its last line of input. */
  public final void programStopped(ByteInput input) {
    ByteArrayOutputStream unread = new ByteArrayOutputStream();
    while (input.isReady()) {
      unread.write(input.read());
    }
    input.resume(false);
    takeBack(unread.toByteArray());
  }

  void takeBack(byte[] unread) {}

  public Streams streams() {
    return streams;
  }

  /** Where a trace goes. */
  public OutputStream trace() {
    return trace;
  }

  /** Ends the line that the program has left open, if it has. */
  public void freshLine() {
    if (!lastLine.isEmpty()) {
      streams.print("\n");
    }
  }

  /** Writes lines of an answer to standard output. */
  public void reply(String text) {
    if (!text.isEmpty()) {
      freshLine();
      streams.print(text.endsWith("\n") ? text : text + "\n");
    }
  }

  /** The streams, ready for a message on standard error. */
  public Streams messages() {
    if (isInteractive()) {
      freshLine();
    }
    return streams;
  }

  @Override
  public void close() {}
}
