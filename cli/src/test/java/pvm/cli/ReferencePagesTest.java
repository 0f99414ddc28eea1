package pvm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pvm.compiler.pascal.predeclared.Units;
import pvm.compiler.testing.Result;
import pvm.pcode.Opcode;
import pvm.pcode.routine.Routine;
import pvm.pcode.routine.Topic;

/**
 * The README and the reference pages: their commands print what they show, and their tables are
 * whole.
 */
class ReferencePagesTest {
  private static final Pattern BLOCK = Pattern.compile("(?s)```console\n(.*?)```");
  private static final Pattern COMMAND =
      Pattern.compile("(?:echo (.*) \\| |printf '(.*)' \\| )?(?:\\./)?pvm (.*)");
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");

  private static String page(String name) throws IOException {
    return Files.readString(Path.of("..", name));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "README.md",
        "docs/command-line.md",
        "docs/pcode.md",
        "docs/routines.md",
        "docs/iso.md",
        "docs/web.md"
      })
  void commandsPrintWhatIsShown(String name) throws IOException {
    List<String> examples =
        BLOCK
            .matcher(page(name))
            .results()
            .flatMap(block -> Pattern.compile("(?m)^\\$ ").splitAsStream(block.group(1)).skip(1))
            .toList();
    assertThat(examples).isNotEmpty();
    for (String example : examples) {
      Matcher command = COMMAND.matcher(example.lines().findFirst().orElseThrow());
      assertThat(command.matches()).as(example).isTrue();
      String input =
          command.group(1) != null
              ? command.group(1)
              : command.group(2) != null ? command.group(2).replace("\\n", "\n") : "";
      String[] words =
          WORD.matcher(command.group(3))
              .results()
              .map(
                  word ->
                      word.group(1) != null
                          ? word.group(1)
                          : word.group().replace("programs/", "../programs/"))
              .toArray(String[]::new);
      Result result = Pvm.runWith(input, words);
      assertThat(
              command.group()
                  + "\n"
                  + (result.out() + result.err()).replace("../programs/", "programs/"))
          .isEqualTo(example);
    }
  }

  @Test
  void everyInstructionHasItsRow() throws IOException {
    for (Opcode opcode : Opcode.values()) {
      assertThat(page("docs/pcode.md"))
          .contains(
              row(
                  opcode.number(),
                  (opcode.mnemonic() + " " + opcode.form().syntax()).strip(),
                  opcode.stack(),
                  opcode.meaning()));
    }
  }

  @Test
  void everyRoutineHasItsRow() throws IOException {
    String page = page("docs/routines.md");
    for (Routine routine : Topic.allRoutines()) {
      assertThat(page)
          .contains(
              row(
                  routine.spec().number(),
                  routine.mnemonic(),
                  routine.spec().stack(),
                  routine.spec().meaning()));
    }
  }

  @Test
  void everyPredeclaredNameIsListed() throws IOException {
    Units units = new Units();
    for (String unit : Stream.concat(Stream.of("system"), units.all().stream()).toList()) {
      assertThat(page("docs/pascal.md"))
          .contains(
              "| "
                  + unit
                  + " | "
                  + String.join(" ", new TreeSet<>(units.namesIn(unit).keySet()))
                  + " |");
    }
  }

  @Test
  void theReadmeLeadsToEveryPage() throws IOException {
    for (String name : Path.of("../docs").toFile().list((folder, file) -> file.endsWith(".md"))) {
      assertThat(page("README.md")).contains("(docs/" + name + ")");
    }
  }

  private static String row(int number, String name, String stack, String meaning) {
    return "| " + number + " | `" + name + "` | `" + stack + "` | " + meaning + " |";
  }
}
