package pvm.cli.dialogue;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOError;
import java.io.IOException;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jspecify.annotations.Nullable;
import pvm.cli.io.Refusal;
import pvm.cli.io.Streams;
import pvm.machine.Settings;
import pvm.pcode.syntax.Quoting;

/** Reads entries with JLine's editor. */
public final class TerminalDialogue extends Dialogue {
  private static final byte[] ECHOED_INTERRUPT = {'^', 'C'};

  private final Terminal terminal;
  private final LentTerminal screen;
  private final Editor editor = new Editor();
  private final LineReader entries;

  /** What a program reads is neither coloured, completed nor remembered. */
  private @Nullable LineReader answers;

  private @Nullable HistoryFile history;
  private String previous = "";

  /** The streams must lead to the terminal. */
  public TerminalDialogue(Terminal terminal, Streams streams, HistoryFile history) {
    super(streams);
    this.terminal = terminal;
    this.screen = new LentTerminal(terminal, streams);
    // A serial line or a bare pseudo-terminal has no size, and JLine would draw nothing in it.
    if (terminal.getWidth() == 0 || terminal.getHeight() == 0) {
      terminal.setSize(new Size(screen.columns(), screen.rows()));
    }
    this.history = history;
    this.entries =
        builder()
            .completer(editor)
            .highlighter(editor)
            .option(LineReader.Option.CASE_INSENSITIVE, true)
            .option(LineReader.Option.HISTORY_IGNORE_SPACE, false)
            .option(LineReader.Option.HISTORY_REDUCE_BLANKS, false)
            .variable(LineReader.HISTORY_SIZE, HistoryFile.CAPACITY)
            .variable(LineReader.SECONDARY_PROMPT_PATTERN, "%P ...> ")
            .build();
    try {
      history.load().forEach(entries.getHistory()::add);
    } catch (Refusal unusable) {
      forgetHistory(unusable);
    }
  }

  static Dialogue ofProcess(Streams streams, HistoryFile history) {
    try {
      return new TerminalDialogue(
          TerminalBuilder.builder().system(true).dumb(true).encoding(UTF_8).build(),
          streams,
          history);
    } catch (IOException e) {
      throw new Refusal("cannot use the terminal: " + e.getMessage());
    }
  }

  private LineReaderBuilder builder() {
    // JLine would otherwise treat ! and \ as a shell does, and pause to show a matching bracket.
    return LineReaderBuilder.builder()
        .terminal(terminal)
        .appName("pvm")
        .parser(editor)
        .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
        .variable(LineReader.BLINK_MATCHING_PAREN, 0);
  }

  @Override
  public boolean isInteractive() {
    return true;
  }

  @Override
  public @Nullable String read(String prompt, Syntax syntax) {
    screen.restore();
    freshLine();
    editor.follow(syntax);
    try {
      String entry = entries.readLine(prompt);
      remember(entry);
      return entry.stripTrailing();
    } catch (UserInterruptException e) {
      return read(prompt, syntax);
    } catch (EndOfFileException | IOError e) {
      return null;
    }
  }

  private void remember(String entry) {
    try {
      if (history != null && !entry.isBlank() && !entry.equals(previous)) {
        history.add(entry);
      }
      previous = entry;
    } catch (Refusal unusable) {
      forgetHistory(unusable);
    }
  }

  private void forgetHistory(Refusal reason) {
    history = null;
    streams().say("pvm: warning: " + Quoting.printable(reason.reason()) + "\n");
  }

  @Override
  public void onInterrupt(Runnable handler) {
    terminal.handle(
        Terminal.Signal.INT,
        signal -> {
          lastLine.note(ECHOED_INTERRUPT, 0, ECHOED_INTERRUPT.length);
          handler.run();
        });
  }

  @Override
  public Settings connect(Settings settings, Runnable interruptedRead) {
    return super.connect(settings, interruptedRead).terminal(screen);
  }

  @Override
  byte @Nullable [] programLine(Runnable interruptedRead) {
    if (answers == null) {
      answers =
          builder()
              .variable(LineReader.DISABLE_HISTORY, true)
              .variable(LineReader.DISABLE_COMPLETION, true)
              .build();
    }
    // The editor redraws its whole line, so the program's question has to become its prompt.
    String question = lastLine.plainText(screen.columns());
    streams().print(question.isEmpty() ? "" : "\r");
    while (true) {
      screen.restore();
      editor.follow(before -> Completion.NONE);
      try {
        lastLine.clear();
        return (answers.readLine(question.replace("%", "%%")) + "\n").getBytes(UTF_8);
      } catch (UserInterruptException e) {
        interruptedRead.run();
      } catch (EndOfFileException | IOError e) {
        return null;
      }
    }
  }

  @Override
  public void close() {
    screen.leave();
    try {
      terminal.close();
    } catch (IOException e) {
      // The terminal is gone, so there is nothing left to restore.
    }
  }
}
