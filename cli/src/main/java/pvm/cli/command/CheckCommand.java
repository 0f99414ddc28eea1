package pvm.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pvm.cli.io.ExitStatus;
import pvm.cli.io.Input;
import pvm.cli.io.Refusal;
import pvm.cli.io.Streams;
import pvm.compiler.source.Diagnostic;

/** {@code pvm check}. */
@Command(
    name = "check",
    description = "Compile or verify files, and run nothing.",
    sortOptions = false)
final class CheckCommand implements Callable<Integer> {
  enum Format {
    TEXT,
    JSON
  }

  private final Streams streams;

  @Parameters(paramLabel = "FILE", arity = "1..*", description = "Sources or containers.")
  List<String> files = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "text (default), or json for an array of messages on standard output.")
  Format format = Format.TEXT;

  @Mixin SourceOptions source = new SourceOptions();

  private final List<Diagnostic> collected = new ArrayList<>();

  CheckCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() {
    int status = ExitStatus.OK;
    for (String file : files) {
      status = Math.max(status, check(file));
    }
    if (format == Format.JSON) {
      streams.print(json());
    }
    return status;
  }

  private int check(String file) {
    try {
      List<Diagnostic> warnings =
          Input.read(file, source.settings(false), streams).compile().warnings();
      if (format == Format.TEXT) {
        streams.say(warnings);
      }
      collected.addAll(warnings);
      return ExitStatus.OK;
    } catch (Refusal refusal) {
      collected.addAll(
          refusal.reason().isEmpty()
              ? refusal.diagnostics()
              : List.of(new Diagnostic(true, file, 0, 0, 0, refusal.reason(), "", "")));
      return format == Format.TEXT ? refusal.report(streams) : ExitStatus.REFUSED;
    }
  }

  private String json() {
    StringJoiner array = new StringJoiner(",\n  ", "[\n  ", "\n]\n").setEmptyValue("[]\n");
    for (Diagnostic message : collected) {
      array.add(
          String.format(
              Locale.ROOT,
              "{\"file\": %s, \"line\": %d, \"column\": %d, \"length\": %d, \"severity\": \"%s\","
                  + " \"message\": %s, \"hint\": %s}",
              quote(message.file()),
              message.line(),
              message.column(),
              message.length(),
              message.isError() ? "error" : "warning",
              quote(message.message()),
              quote(message.hint())));
    }
    return array.toString();
  }

  private static String quote(String text) {
    StringBuilder json = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      json.append(
          c == '"' || c == '\\'
              ? "\\" + c
              : c < ' ' || c > '~'
                  ? String.format(Locale.ROOT, "\\u%04x", (int) c)
                  : String.valueOf(c));
    }
    return json.append('"').toString();
  }
}
