package pvm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A training run that broke off early would go unnoticed, and only make the start slower. */
class TrainingRunTest {
  @Test
  void onlyTheMistakesThatAreMeantFail(@TempDir Path folder) throws IOException {
    Map<String, Integer> statuses = TrainingRun.perform(folder);
    statuses.values().removeIf(status -> status == 0);
    assertThat(statuses)
        .isEqualTo(
            Map.of(
                "run -e 1/random(1)", 3,
                "run -e sqrr(1)", 1,
                "run -e (1", 1,
                "run @missing.pas", 1,
                "check --format json @a.pas @a.pc @missing.pas", 1,
                "rnu", 2,
                "run --timout 1", 2,
                "run --engine fast", 2,
                "compile", 2));
  }
}
