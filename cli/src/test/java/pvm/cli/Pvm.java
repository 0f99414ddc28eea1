package pvm.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.List;
import pvm.cli.io.Streams;
import pvm.compiler.testing.Result;

/** Runs the command line in this JVM. */
public final class Pvm {

  static {
    // Most test programs would end before the jit engine had taken over from the interpreter.
    System.setProperty("pvm.jit.after", "0");
  }

  private Pvm() {}

  public static Result run(String... arguments) {
    return runWith("", arguments);
  }

  public static Result runWith(String input, String... arguments) {
    return run(input.getBytes(UTF_8), List.of(arguments));
  }

  public static Result run(byte[] input, List<String> arguments) {
    return run(input, arguments, "");
  }

  /** The same as if some of its streams were terminals, which are named by their numbers. */
  public static Result run(byte[] input, List<String> arguments, String terminals) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.execute(
            arguments.toArray(String[]::new),
            new Streams(new ByteArrayInputStream(input), out, err, terminals));
    return new Result(status, out.toString(ISO_8859_1), err.toString(UTF_8));
  }
}
