package pvm.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import pvm.cli.command.Option.Arity;
import pvm.cli.io.ExitStatus;
import pvm.cli.io.Input;
import pvm.cli.io.Refusal;
import pvm.cli.io.Streams;
import pvm.compiler.source.Diagnostic;

/** {@code pvm check}. */
final class CheckCommand extends Subcommand {
  enum Format {
    TEXT,
    JSON
  }

  private final Option<String> files =
      table.parameter("FILE", String.class, Arity.AT_LEAST_ONE, "Sources or containers.");

  private final Option<Format> format =
      table.option(
          "--format",
          "NAME",
          Format.class,
          "text (default), or json for an array of messages on standard output.");

  private final SourceOptions source = new SourceOptions(table);

  private final List<Diagnostic> collected = new ArrayList<>();

  CheckCommand() {
    super("Compile or verify files, and run nothing.");
  }

  @Override
  int execute(Streams streams) {
    int status = ExitStatus.OK;
    for (String file : files.values()) {
      status = Math.max(status, check(file, streams));
    }
    if (isJson()) {
      streams.print(json());
    }
    return status;
  }

  private int check(String file, Streams streams) {
    try {
      List<Diagnostic> warnings =
          Input.read(file, source.settings(false), streams).compile().warnings();
      if (!isJson()) {
        streams.say(warnings);
      }
      collected.addAll(warnings);
      return ExitStatus.OK;
    } catch (Refusal refusal) {
      collected.addAll(
          refusal.reason().isEmpty()
              ? refusal.diagnostics()
              : List.of(
                  new Diagnostic(
                      true, file, 0, 0, 0, refusal.reason(), "", "", refusal.code().toString())));
      return isJson() ? ExitStatus.REFUSED : refusal.report(streams);
    }
  }

  private boolean isJson() {
    return format.value() == Format.JSON;
  }

  private String json() {
    StringJoiner array = new StringJoiner(",\n  ", "[\n  ", "\n]\n").setEmptyValue("[]\n");
    for (Diagnostic message : collected) {
      array.add(
          String.format(
              Locale.ROOT,
              "{\"file\": %s, \"line\": %d, \"column\": %d, \"length\": %d, \"severity\": \"%s\","
                  + " \"message\": %s, \"hint\": %s, \"code\": \"%s\"}",
              quote(message.file()),
              message.line(),
              message.column(),
              message.length(),
              message.isError() ? "error" : "warning",
              quote(message.message()),
              quote(message.hint()),
              message.code()));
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
