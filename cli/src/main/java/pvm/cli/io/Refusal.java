package pvm.cli.io;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import pvm.compiler.source.CompileException;
import pvm.compiler.source.Diagnostic;
import pvm.machine.Outcome;
import pvm.pcode.message.Code;
import pvm.pcode.syntax.Quoting;

/** Ends a command with a message, or with diagnostics, and an exit status. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int status;
  private final String reason;
  private final @Nullable Code code;
  private final transient List<Diagnostic> diagnostics;

  private Refusal(int status, @Nullable Code code, String reason, List<Diagnostic> diagnostics) {
    super(reason, null, false, false);
    this.status = status;
    this.code = code;
    this.reason = reason;
    this.diagnostics = diagnostics;
  }

  public Refusal(String reason) {
    this(ExitStatus.REFUSED, null, reason, List.of());
  }

  public Refusal(Code code, String reason) {
    this(ExitStatus.REFUSED, code, reason, List.of());
  }

  public Refusal(CompileException errors) {
    this(ExitStatus.REFUSED, null, "", errors.diagnostics());
  }

  public static Refusal usage(String reason) {
    return new Refusal(ExitStatus.USAGE, null, reason, List.of());
  }

  public static Refusal limit(String reason) {
    return new Refusal(Outcome.LIMIT_REACHED, Code.TIME_LIMIT, reason, List.of());
  }

  public static Refusal quiet(int status) {
    return new Refusal(status, null, "", List.of());
  }

  /** A file could not be read or written. */
  public static Refusal of(String action, String file, IOException failure) {
    String reason = String.valueOf(failure.getMessage());
    if (failure instanceof NoSuchFileException) {
      reason = "no such file or folder";
    } else if (failure instanceof AccessDeniedException) {
      reason = "permission denied";
    } else if (failure instanceof FileSystemException named && named.getReason() != null) {
      reason = named.getReason();
    } else if (failure instanceof FileNotFoundException && reason.endsWith(")")) {
      reason = reason.substring(reason.lastIndexOf('(') + 1, reason.length() - 1);
    }
    return new Refusal("cannot " + action + " '" + file + "': " + reason.toLowerCase(Locale.ROOT));
  }

  /** A fault of pvm itself. It names the place, for a bug report, but shows no stack trace. */
  public static Refusal internal(Throwable bug) {
    StackTraceElement[] trace = bug.getStackTrace();
    String place =
        trace.length == 0
            ? ""
            : " in " + trace[0].getFileName() + ", line " + trace[0].getLineNumber();
    return new Refusal(
        "internal error"
            + place
            + " ("
            + bug
            + "); please report it with the input that caused it");
  }

  /** Whether it only ends the command, as when the reader of the output has gone. */
  public boolean isQuiet() {
    return reason.isEmpty() && diagnostics.isEmpty();
  }

  public String reason() {
    return reason;
  }

  /** The code of the reason, as the refusal of a file. Most such files could not be read at all. */
  public Code code() {
    return code == null ? Code.UNREADABLE_FILE : code;
  }

  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** Says what is wrong, and returns the exit status. */
  public int report(Streams streams) {
    streams.say(diagnostics);
    if (!reason.isEmpty()) {
      streams.say(
          "pvm: "
              + (streams.colour() ? "\033[1;31merror:\033[0m " : "error: ")
              + Quoting.printable(reason)
              + "\n");
    }
    return status;
  }
}
