package pvm.machine.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;

/**
 * HotSpot does not compile a method of more than 8,000 bytes; the loop would run ten times slower.
 */
class InterpreterSizeTest {
  /** Another Java compiler may need a few bytes more. */
  private static final int MOST_BYTES = 7800;

  @Test
  void theLoopIsSmallEnoughToBeCompiled() {
    StringWriter listing = new StringWriter();
    PrintWriter out = new PrintWriter(listing);
    ToolProvider.findFirst("javap")
        .orElseThrow()
        .run(out, out, "-c", "-p", Interpreter.class.getResource("Interpreter.class").toString());
    int lastOffset =
        Pattern.compile("(?m)^ +(\\d+): [a-z]")
            .matcher(listing.toString())
            .results()
            .mapToInt(line -> Integer.parseInt(line.group(1)))
            .max()
            .orElseThrow();
    assertThat(lastOffset).isBetween(3000, MOST_BYTES);
  }
}
