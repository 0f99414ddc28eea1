package pvm.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.source.Diagnostic;
import pvm.compiler.source.Excerpt;
import pvm.machine.Fault;
import pvm.machine.io.ByteOutput;

/**
 * The standard streams of a command.
 *
 * @param terminals the numbers of those that are terminals, such as {@code "012"}
 */
public record Streams(InputStream in, OutputStream out, OutputStream err, String terminals) {
  /** Java cannot tell which of its streams are terminals, so the launcher says it in a property. */
  @SuppressWarnings("SystemConsoleNull") // It is null without a terminal on Java 17 and 25 alike.
  public static Streams ofProcess() {
    String terminals = System.getProperty("pvm.terminals");
    return new Streams(
        new FileInputStream(FileDescriptor.in),
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        terminals != null ? terminals : System.console() != null ? "01" : "");
  }

  public boolean inIsTerminal() {
    return terminals.contains("0");
  }

  public boolean outIsTerminal() {
    return terminals.contains("1");
  }

  /** Whether output and messages meet on one screen. */
  public boolean shareAScreen() {
    return terminals.contains("12");
  }

  /** Whether messages are in colour. */
  public boolean colour() {
    return terminals.contains("2") && colourWanted();
  }

  /** Whether help is in colour. */
  public boolean outInColour() {
    return outIsTerminal() && colourWanted();
  }

  public static boolean colourWanted() {
    String refused = System.getenv("NO_COLOR");
    return (refused == null || refused.isEmpty()) && !"dumb".equals(System.getenv("TERM"));
  }

  /** Writes a command's result to standard output. A reader that has gone away is no error. */
  public void print(String text) {
    try {
      out.write(text.getBytes(UTF_8));
      out.flush();
    } catch (IOException e) {
      throw ByteOutput.isClosedPipe(e)
          ? Refusal.quiet(ExitStatus.OK)
          : new Refusal("cannot write the output: " + e.getMessage());
    }
  }

  /** Writes to standard error. */
  public void say(String text) {
    try {
      err.write(text.getBytes(UTF_8));
      err.flush();
    } catch (IOException e) {
      // There is nowhere left to report it.
    }
  }

  public void say(List<Diagnostic> diagnostics) {
    for (Diagnostic diagnostic : diagnostics) {
      say(withCode(diagnostic.describe(colour()), diagnostic.code()));
    }
  }

  /** Says why a program has stopped, and shows the line on which it did if that is given. */
  public void say(Fault fault, @Nullable String sourceLine) {
    String on = colour() ? "\033[1;31m" : "";
    String off = colour() ? "\033[0m" : "";
    String label = "run-time error:";
    String text = withCode(fault.describe(), fault.code()).replaceFirst(label, on + label + off);
    int calls = text.indexOf('\n') + 1;
    Fault.Call at = fault.calls().get(0);
    String excerpt =
        sourceLine == null
            ? ""
            : Excerpt.ofUnits(at.line(), sourceLine, at.column(), at.length())
                .describe(on, off, "");
    say(text.substring(0, calls) + excerpt + text.substring(calls));
  }

  /** Tells a person where to read more. Scripts have {@code check --format json} for the code. */
  private String withCode(String message, String code) {
    if (!terminals.contains("2")) {
      return message;
    }
    String pointer = "[pvm explain " + code + "]";
    int end = message.indexOf('\n');
    return message.substring(0, end)
        + " "
        + (colour() ? "\033[2m" + pointer + "\033[0m" : pointer)
        + message.substring(end);
  }
}
