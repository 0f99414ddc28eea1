package pvm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pvm.cli.explain.Example;
import pvm.cli.explain.Explanation;
import pvm.compiler.Language;
import pvm.compiler.SourceCompiler;
import pvm.compiler.testing.Result;
import pvm.machine.Machine;
import pvm.machine.Settings;
import pvm.pcode.PcodeModule;
import pvm.pcode.message.Code;

/** Runs both examples of every page of {@code pvm explain}. */
class ExplainTest {
  private static final Pattern CODE =
      Pattern.compile("\\[pvm explain ([a-z-]+)]|\"code\": \"([a-z-]+)\"");
  private static final Pattern COMMAND = Pattern.compile("(?:echo (.*) \\| )?pvm (.*)");

  @TempDir Path folder;

  static Collection<String> codes() {
    return Explanation.all().keySet();
  }

  @Test
  void everyCodeHasOnePage() {
    assertThat(codes())
        .containsExactlyElementsOf(Stream.of(Code.values()).map(Code::toString).toList());
  }

  @ParameterizedTest
  @MethodSource("codes")
  void theWrongProgramGetsTheCodeAndItsRepairNoMessage(String code) throws Exception {
    Explanation page = Explanation.all().get(code);
    if (code.equals(Code.INTERRUPTED.toString())) {
      assertThat(interrupt(page.wrong())).isEqualTo(code);
    } else {
      Result wrong = run(page.wrong());
      Matcher first = CODE.matcher(wrong.err() + wrong.out());
      assertThat(first.find()).as(wrong.err()).isTrue();
      assertThat(Objects.requireNonNullElse(first.group(1), first.group(2))).isEqualTo(code);
    }
    Result repaired = run(page.repaired());
    assertThat(repaired.err()).isEmpty();
    assertThat(repaired.status()).isZero();
  }

  @Test
  void theCommandListsFindsAndSuggests() {
    assertThat(Pvm.run("explain").out().lines()).hasSize(Code.values().length);
    assertThat(Pvm.run("explain", "NIL_POINTER").out())
        .startsWith("nil-pointer: ")
        .contains("Wrong, in ", "Repaired, in ");
    Result misspelt = Pvm.run("explain", "nil-ponter");
    assertThat(misspelt.status()).isEqualTo(2);
    assertThat(misspelt.err()).contains("did you mean 'nil-pointer'?");
  }

  @Test
  void whatAUserWroteIsNeitherTranslatedNorTakenForAPlaceholder() {
    assertThat(
            Pvm.run(
                    "run",
                    "--lang",
                    "c",
                    "-e",
                    "int disposed = 1, nil = 2, mod = 3; assert(disposed && nil == mod);")
                .err())
        .contains("assertion failed: assert(disposed && nil == mod)\n");
    assertThat(Pvm.run("run", "--lang", "c", "-e", "#error {0} or {1}").err())
        .contains("error: #error {0} or {1}\n");
  }

  private Result run(Example example) throws IOException {
    String[] file = example.file().replace(")", "").split(" ", -1);
    Files.writeString(
        folder.resolve(file[0]),
        example.program(),
        file.length > 1 ? Charset.forName(file[file.length - 1]) : UTF_8);
    Matcher command = COMMAND.matcher(example.command());
    assertThat(command.matches()).isTrue();
    String ending = file[0].substring(file[0].lastIndexOf('.'));
    List<String> words =
        Stream.of(command.group(2).split(" "))
            .map(word -> word.endsWith(ending) ? folder.resolve(word).toString() : word)
            .toList();
    String input = command.group(1) == null ? "" : command.group(1) + "\n";
    return Pvm.run(input.getBytes(UTF_8), words, "2");
  }

  /** Does what Ctrl-C does, again and again until the program has started and stopped. */
  private static String interrupt(Example example) throws Exception {
    PcodeModule module =
        SourceCompiler.compile(example.file(), example.program(), Language.ofFile(example.file()));
    ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    try (Machine machine = new Machine(new Settings())) {
      Future<?> unused =
          timer.scheduleWithFixedDelay(machine::interrupt, 0, 10, TimeUnit.MILLISECONDS);
      return machine.run(module).fault().code();
    } finally {
      timer.shutdownNow();
    }
  }
}
