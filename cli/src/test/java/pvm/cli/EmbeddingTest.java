package pvm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import pvm.compiler.Language;
import pvm.compiler.SourceCompiler;
import pvm.compiler.source.CompileException;
import pvm.compiler.source.Diagnostic;
import pvm.machine.Engine;
import pvm.machine.Machine;
import pvm.machine.Outcome;
import pvm.machine.Settings;
import pvm.pcode.InvalidModuleException;
import pvm.pcode.PcodeModule;
import pvm.pcode.container.Container;

/** The API of docs/embedding.md. */
class EmbeddingTest {
  private static String example(String source) throws CompileException, InvalidModuleException {
    PcodeModule module = SourceCompiler.compile("double.pas", source, Language.PASCAL);
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    Settings settings =
        new Settings()
            .input(new ByteArrayInputStream("21\n".getBytes(UTF_8)))
            .output(output)
            .memory(16 << 20)
            .timeout(Duration.ofSeconds(20));
    try (Machine machine = new Machine(settings)) {
      Outcome outcome = machine.run(module);
      return outcome.fault() == null ? output.toString(UTF_8) : outcome.fault().describe();
    }
  }

  @Test
  void theManualShowsThisExample() throws Exception {
    String page = Files.readString(Path.of("../docs/embedding.md"));
    String shown = page.substring(page.indexOf("```java\n") + 8, page.lastIndexOf("```"));
    assertThat(Files.readString(Path.of("src/test/java/pvm/cli/EmbeddingTest.java")))
        .containsIgnoringWhitespaces(shown);
    assertThat(example("var n: integer; begin read(n); write(2 * n) end.")).isEqualTo("42");
  }

  @Test
  void filesAreOffByDefault() throws Exception {
    assertThat(example("var f: text; begin assign(f, 'pom.xml'); reset(f) end."))
        .startsWith(
            "double.pas:1: run-time error: cannot open 'pom.xml': this run may not use files");
  }

  @Test
  void errorsComeWithTheirPlace() {
    assertThatThrownBy(() -> example("begin\n  oops\nend."))
        .isInstanceOfSatisfying(
            CompileException.class,
            errors ->
                assertThat(errors.diagnostics())
                    .singleElement()
                    .extracting(Diagnostic::line)
                    .isEqualTo(2));
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void machinesShareNothing(Engine engine) throws Exception {
    String source =
        "var i, sum: integer; s: ansistring; p: ^integer; begin for i := 1 to 20000 do begin"
            + " new(p); p^ := random(10); sum := sum + p^; dispose(p); s := s + 'x' end; write(sum,"
            + " length(s):6) end.";
    PcodeModule module =
        Container.read(
            Container.write(SourceCompiler.compile("shared.pas", source, Language.PASCAL)));
    Callable<String> run =
        () -> {
          ByteArrayOutputStream output = new ByteArrayOutputStream();
          try (Machine machine = new Machine(new Settings().engine(engine).output(output))) {
            machine.run(module);
          }
          return output.toString(UTF_8);
        };
    List<FutureTask<String>> runs = Stream.generate(() -> new FutureTask<>(run)).limit(4).toList();
    runs.forEach(task -> new Thread(task).start());
    for (FutureTask<String> task : runs) {
      assertThat(task.get()).isEqualTo("89766 20000");
    }
  }
}
