package pvm.cli.dialogue;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.jline.terminal.Size;
import org.jline.terminal.impl.LineDisciplineTerminal;
import pvm.cli.io.Streams;

/** A JLine terminal at which a test types, while a REPL or a debugger runs on another thread. */
final class VirtualTerminal implements AutoCloseable {
  static final String ENTER = "\r";
  static final String TAB = "\t";
  static final String UP = "\033OA";
  static final String CTRL_C = "\003";
  static final String CTRL_D = "\004";

  private static final long PATIENCE_SECONDS = 60;
  private static final Pattern ESCAPE = Pattern.compile("\033(\\[[0-9;?]*[A-Za-z]|[=>]|\\(B)|\r");

  private final ByteArrayOutputStream screen = new ByteArrayOutputStream();
  private final LineDisciplineTerminal terminal;
  private final FutureTask<Integer> status;
  private int seen;

  VirtualTerminal(Path history, ToIntFunction<Dialogue> user) throws IOException {
    terminal = new LineDisciplineTerminal("test", "xterm", screen, UTF_8);
    // Like a bare pseudo-terminal, it does not know its size.
    terminal.setSize(new Size(0, 0));
    Streams streams = new Streams(terminal.input(), terminal.output(), terminal.output(), "012");
    status =
        new FutureTask<>(
            () ->
                user.applyAsInt(new TerminalDialogue(terminal, streams, new HistoryFile(history))));
    Thread thread = new Thread(status, "dialogue under test");
    thread.setDaemon(true);
    thread.start();
  }

  VirtualTerminal type(String keys) throws IOException {
    terminal.processInputBytes(keys.getBytes(UTF_8));
    return this;
  }

  /** Waits for text that follows all that was waited for before. Escape sequences do not count. */
  VirtualTerminal await(String text) throws InterruptedException {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (text().indexOf(text, seen) < 0 && !status.isDone() && System.nanoTime() < deadline) {
      Thread.sleep(2);
    }
    assertThat(text().substring(seen)).contains(text);
    seen = text().indexOf(text, seen) + text.length();
    return this;
  }

  /** Types a line at a prompt. */
  VirtualTerminal answer(String prompt, String line) throws IOException, InterruptedException {
    return await(prompt).type(line + ENTER);
  }

  String text() {
    return ESCAPE.matcher(raw()).replaceAll("");
  }

  String raw() {
    return screen.toString(UTF_8);
  }

  int status() throws Exception {
    return status.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
  }

  @Override
  public void close() throws IOException {
    terminal.close();
  }
}
