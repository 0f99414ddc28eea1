package pvm.cli;

import java.util.List;
import pvm.cli.command.Commands;
import pvm.cli.io.Refusal;
import pvm.cli.io.SourceSettings;
import pvm.cli.io.Streams;
import pvm.cli.repl.Repl;
import pvm.cli.run.RunRequest;
import pvm.cli.run.Runner;
import pvm.machine.Settings;

/** The {@code pvm} command. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    System.exit(execute(arguments, Streams.ofProcess()));
  }

  /** Runs a command line, and returns its exit status. Nothing that goes wrong escapes from it. */
  public static int execute(String[] arguments, Streams streams) {
    try {
      // Picocli takes longer to start than most programs take to run, so plain commands go round
      // it.
      if (arguments.length == 0 || (arguments.length == 1 && arguments[0].equals("repl"))) {
        return Repl.run(streams, new Settings().allFiles(), SourceSettings.DEFAULT, List.of());
      }
      RunRequest plain = RunRequest.ofPlain(arguments);
      return plain != null ? new Runner(streams).run(plain) : Commands.execute(arguments, streams);
    } catch (Refusal refusal) {
      return refusal.report(streams);
    } catch (OutOfMemoryError e) {
      return new Refusal("out of memory: this input needs a larger Java heap").report(streams);
    } catch (RuntimeException | StackOverflowError | LinkageError e) {
      return Refusal.internal(e).report(streams);
    }
  }
}
