package pvm.cli.explain;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The page for one code. All pages are in the resource {@code codes.txt}.
 *
 * @param summary one line
 * @param meaning when the message comes, and what to look for
 */
public record Explanation(
    String code, String summary, String meaning, Example wrong, Example repaired) {
  private static final String PAGE = "\n== ";
  private static final String EXAMPLE = "\n-- (wrong|repaired): ";

  /** Every page, by its code, in the order of the resource. */
  public static Map<String, Explanation> all() {
    Map<String, Explanation> pages = new LinkedHashMap<>();
    String[] texts = resource().split(PAGE, -1);
    // What comes before the first page describes the file.
    for (int i = 1; i < texts.length; i++) {
      Explanation page = parse(texts[i]);
      pages.put(page.code, page);
    }
    return pages;
  }

  private static String resource() {
    try (InputStream in = requireNonNull(Explanation.class.getResourceAsStream("codes.txt"))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Explanation parse(String text) {
    String[] parts = text.split(EXAMPLE, 3);
    String[] prose = parts[0].split("\n", 2);
    String[] heading = prose[0].split(": ", 2);
    return new Explanation(
        heading[0], heading[1], prose[1].strip(), Example.parse(parts[1]), Example.parse(parts[2]));
  }

  public String describe() {
    return String.join(
        "\n",
        code + ": " + summary + "\n",
        meaning + "\n",
        wrong.describe("Wrong"),
        repaired.describe("Repaired"));
  }
}
