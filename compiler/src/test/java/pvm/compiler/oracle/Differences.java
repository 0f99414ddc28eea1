package pvm.compiler.oracle;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import pvm.compiler.Language;
import pvm.compiler.testing.Result;
import pvm.compiler.testing.Trial;
import pvm.pcode.syntax.Quoting;

/**
 * Tries operators and routines on boundary values, here and under Free Pascal, and prints where the
 * two differ. {@code compiler/src/test/scripts/differences} runs it.
 */
public final class Differences {
  private static final int SHOWN_EACH = Integer.getInteger("pvm.shown", 4);
  private static final int CASES_EACH = Integer.getInteger("pvm.cases", 600);
  private static final int CASES_AT_ONCE = 4000;
  private static final double TOLERANCE = 1e-13;

  private final Path folder;
  private final List<Pattern> documented = new ArrayList<>();
  private int refused;
  private int excused;
  private int unexplained;

  private Differences(Path folder) throws IOException {
    this.folder = folder;
    lines("documented.txt").forEach(line -> documented.add(Pattern.compile(line)));
  }

  /** The arguments are a scratch folder, and perhaps a pattern that chooses among the templates. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Pattern wanted = Pattern.compile(arguments.length > 1 ? arguments[1] : "");
    List<Case> cases =
        lines("templates.txt").stream()
            .filter(wanted.asPredicate())
            .flatMap(template -> Case.of(template, CASES_EACH).stream())
            .toList();
    System.exit(new Differences(Path.of(arguments[0])).compare(cases) ? 0 : 1);
  }

  private boolean compare(List<Case> cases) throws IOException, InterruptedException {
    Map<String, List<String>> found = new LinkedHashMap<>();
    for (int from = 0; from < cases.size(); from += CASES_AT_ONCE) {
      List<Case> some = cases.subList(from, Math.min(from + CASES_AT_ONCE, cases.size()));
      List<String> expected = new FreePascal(folder).run(some);
      for (int i = 0; i < some.size(); i++) {
        String difference = differenceIn(some.get(i), expected.get(i));
        if (!difference.isEmpty()) {
          found
              .computeIfAbsent(some.get(i).template(), unused -> new ArrayList<>())
              .add(difference);
        }
      }
    }
    found.forEach(Differences::print);
    System.out.printf(
        Locale.ROOT,
        "%d cases: %d are not Free Pascal, %d differ as documented, %d differ otherwise%n",
        cases.size(),
        refused,
        excused,
        unexplained);
    return unexplained == 0;
  }

  private String differenceIn(Case trial, String expected) {
    if (expected.equals(FreePascal.REFUSED)) {
      refused++;
      return "";
    }
    Result result =
        Trial.program(
                Language.PASCAL,
                Case.PRELUDE + "procedure c; " + trial.procedure() + " begin c end.")
            .with("--engine", "reference", "--memory", "64M")
            .in(folder)
            .run();
    String actual =
        result.status() == 0
            ? result.bytes()
            : result.status() == 1 ? FreePascal.REFUSED : FreePascal.TRAP;
    if (actual.equals(expected) || (trial.isApproximate() && isNear(actual, expected))) {
      return "";
    }
    String difference = trial.procedure() + " fpc: " + shown(expected) + " pvm: " + shown(actual);
    boolean isDocumented =
        documented.stream().anyMatch(pattern -> pattern.matcher(difference).find());
    excused += isDocumented ? 1 : 0;
    unexplained += isDocumented ? 0 : 1;
    return isDocumented ? "" : difference;
  }

  private static boolean isNear(String actual, String expected) {
    try {
      double wanted = Double.parseDouble(expected);
      return Math.abs(Double.parseDouble(actual) - wanted)
          <= TOLERANCE * Math.max(Math.abs(wanted), Double.MIN_NORMAL);
    } catch (NumberFormatException e) {
      return false;
    }
  }

  private static String shown(String output) {
    return Quoting.printable(output.substring(0, Math.min(output.length(), 80)));
  }

  private static void print(String template, List<String> differences) {
    System.out.println(template + "   (" + differences.size() + ")");
    int shown = Math.min(SHOWN_EACH, differences.size());
    for (int i = 0; i < shown; i++) {
      System.out.println("    " + differences.get(i * differences.size() / shown));
    }
  }

  private static List<String> lines(String resource) throws IOException {
    try (InputStream in = Differences.class.getResourceAsStream("/oracle/" + resource)) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .toList();
    }
  }
}
