package pvm.compiler.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pvm.compiler.Language;

/**
 * A program under {@code src/test/resources/programs} or among the examples. Beside it, under the
 * same name:
 *
 * <ul>
 *   <li>{@code .out}: its exact standard output, if it has any
 *   <li>{@code .in}: its standard input
 *   <li>{@code .args}: options for {@code pvm run}
 *   <li>{@code .err}: {@code exit N}, and then regular expressions that standard error must hold
 * </ul>
 *
 * The files for an example lie in the folder {@code examples}, to keep {@code programs/} tidy.
 */
public record TestProgram(Path file) {
  public static final Path ROOT = Path.of("../compiler/src/test/resources/programs");
  public static final Path EXAMPLES = Path.of("../programs");

  public static List<TestProgram> all() throws IOException {
    try (Stream<Path> tests = Files.walk(ROOT);
        Stream<Path> examples = Files.list(EXAMPLES)) {
      return Stream.concat(tests, examples)
          .filter(path -> Language.ofFile(path.toString()) != null)
          .sorted()
          .map(TestProgram::new)
          .toList();
    }
  }

  public byte[] input() throws IOException {
    return beside(".in");
  }

  public List<String> options() throws IOException {
    String words = new String(beside(".args"), UTF_8).strip();
    return words.isEmpty() ? List.of() : List.of(words.split("\\s+"));
  }

  public int status() throws IOException {
    return Integer.parseInt(failure().get(0).substring("exit ".length()).strip());
  }

  /** Whether it gets as far as running. */
  public boolean compiles() throws IOException {
    return status() != 1;
  }

  /**
   * A trial of {@code program}, which is this one in some form, with its files in a fresh folder.
   */
  public Trial trial(Path program, Path scratch) throws IOException {
    return Trial.file(program)
        .with(options().toArray(String[]::new))
        .input(input())
        .in(Files.createTempDirectory(scratch, "run"));
  }

  public Result run(Path program, Path scratch, String... moreOptions) throws IOException {
    return trial(program, scratch).with(moreOptions).run();
  }

  public void check(Result result) throws IOException {
    assertThat(result.status())
        .as("%s: status, with the messages:%n%s", this, result.err())
        .isEqualTo(status());
    assertThat(result.bytes())
        .as("%s: output", this)
        .isEqualTo(new String(beside(".out"), ISO_8859_1));
    assertThat(result.err()).doesNotContain("internal error");
    List<String> patterns = failure();
    for (String pattern : patterns.subList(1, patterns.size())) {
      assertThat(result.err())
          .as("%s: messages", this)
          .containsPattern(Pattern.compile(pattern, Pattern.CASE_INSENSITIVE));
    }
  }

  private List<String> failure() throws IOException {
    byte[] text = beside(".err");
    return text.length == 0 ? List.of("exit 0") : new String(text, UTF_8).lines().toList();
  }

  private byte[] beside(String ending) throws IOException {
    String name = file.getFileName().toString().replaceFirst("\\.\\w+$", ending);
    Path path =
        file.startsWith(EXAMPLES)
            ? ROOT.resolve("examples").resolve(name)
            : file.resolveSibling(name);
    return Files.exists(path) ? Files.readAllBytes(path) : new byte[0];
  }

  @Override
  public String toString() {
    return file.subpath(file.getNameCount() - 2, file.getNameCount()).toString();
  }
}
