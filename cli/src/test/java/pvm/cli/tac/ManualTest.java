package pvm.cli.tac;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pvm.cli.Pvm;
import pvm.compiler.testing.Result;

/** Runs the commands of the manual's pages on the views, and compares what they print. */
class ManualTest {
  private static final Path ROOT = Path.of("..");
  private static final Pattern BLOCK = Pattern.compile("(?s)```console\n(.*?)```");
  private static final Pattern COMMAND = Pattern.compile("(.*?)(?: \\| head -n (\\d+))?");
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");

  /** A command, and the lines that follow it. */
  record Example(String command, String output) {
    @Override
    public String toString() {
      return command;
    }
  }

  static List<Example> examples() throws IOException {
    List<Example> examples = new ArrayList<>();
    for (String page : List.of("docs/tour.md", "docs/tac.md")) {
      for (MatchResult block :
          BLOCK.matcher(Files.readString(ROOT.resolve(page))).results().toList()) {
        Pattern.compile("(?m)^\\$ ")
            .splitAsStream(block.group(1))
            .skip(1)
            .forEach(
                text ->
                    examples.add(
                        new Example(
                            text.substring(0, text.indexOf('\n')),
                            text.substring(text.indexOf('\n') + 1))));
      }
    }
    return examples;
  }

  @ParameterizedTest
  @MethodSource("examples")
  void printsWhatThePageShows(Example example) throws IOException {
    Matcher command = COMMAND.matcher(example.command());
    assertThat(command.matches()).isTrue();
    List<String> words =
        WORD.matcher(command.group(1))
            .results()
            .map(
                word ->
                    word.group(1) != null
                        ? word.group(1)
                        : word.group().startsWith("docs/")
                            ? ROOT.resolve(word.group()).toString()
                            : word.group())
            .toList();
    int picture = words.indexOf("-o");
    if (picture >= 0) {
      assertDrawn(words.subList(1, picture), Path.of(words.get(picture + 1)));
      return;
    }
    String output =
        words.get(0).equals("cat")
            ? Files.readString(Path.of(words.get(1)))
            : output(words.subList(1, words.size()));
    long lines = command.group(2) == null ? Long.MAX_VALUE : Long.parseLong(command.group(2));
    assertThat(output.lines().limit(lines))
        .containsExactlyElementsOf(example.output().lines().toList());
  }

  /** The build does without Graphviz, so the stored picture is compared by its labels. */
  private static void assertDrawn(List<String> show, Path svg) throws IOException {
    String dot = output(Stream.concat(show.stream(), Stream.of("--format", "dot")).toList());
    List<String> labels =
        Pattern.compile("label=\"(.*)\"")
            .matcher(dot)
            .results()
            .flatMap(label -> Pattern.compile("\\\\[nl]|\" \\+ \"").splitAsStream(label.group(1)))
            .map(String::strip)
            .filter(line -> !line.isEmpty())
            .toList();
    List<String> drawn =
        Pattern.compile(">([^<]*)</text>")
            .matcher(Files.readString(svg))
            .results()
            .map(
                text ->
                    text.group(1)
                        .replace("&#160;", " ")
                        .replace("&#45;", "-")
                        .replace("&lt;", "<")
                        .replace("&gt;", ">")
                        .strip())
            .toList();
    assertThat(drawn).containsExactlyInAnyOrderElementsOf(labels);
  }

  private static String output(List<String> arguments) {
    Result result = Pvm.run(new byte[0], arguments);
    assertThat(result.err()).isEmpty();
    return result.out();
  }
}
