package pvm.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;
import pvm.benchmarks.program.Problem;

/** The command {@code benchmarks/run}. */
@Command(
    name = "benchmarks/run",
    description = "Measures pvm. Each command prints tables, and saves them with JSON and a chart.",
    subcommands = {
      DispatchCommand.class,
      TechniquesCommand.class,
      PeersCommand.class,
      EnginesCommand.class,
      LanguagesCommand.class,
      StartupCommand.class,
      CallsCommand.class,
      CompilerCommand.class,
      PairsCommand.class
    })
public final class Laboratory {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  private Laboratory() {}

  public static void main(String[] arguments) {
    System.exit(
        execute(
            new PrintWriter(System.out, true, UTF_8),
            new PrintWriter(System.err, true, UTF_8),
            arguments));
  }

  static int execute(PrintWriter out, PrintWriter err, String... arguments) {
    return new CommandLine(new Laboratory())
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOut(out)
        .setErr(err)
        .setExecutionExceptionHandler(
            (problem, command, parsed) -> {
              err.println(
                  "benchmarks: error: "
                      + (problem instanceof Problem ? problem.getMessage() : problem.toString()));
              return 1;
            })
        .execute(arguments);
  }
}
