package pvm.cli;

import pvm.cli.command.Commands;
import pvm.cli.io.Refusal;
import pvm.cli.io.Streams;

/** The {@code pvm} command. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    System.exit(execute(arguments, Streams.ofProcess()));
  }

  /** Runs a command line, and returns its exit status. Nothing that goes wrong escapes from it. */
  public static int execute(String[] arguments, Streams streams) {
    try {
      return Commands.execute(arguments, streams);
    } catch (Refusal refusal) {
      return refusal.report(streams);
    } catch (OutOfMemoryError e) {
      return new Refusal("out of memory: this input needs a larger Java heap").report(streams);
    } catch (RuntimeException | StackOverflowError | LinkageError e) {
      return Refusal.internal(e).report(streams);
    }
  }
}
