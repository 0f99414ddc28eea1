package pvm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Data files move both ways. Free Pascal wrote {@code records.dat}, running {@code write.pas}. */
class TypedFilesTest {
  private static final Path DATA = Path.of("src/test/resources/typed-files");

  @TempDir Path folder;

  @Test
  void writesTheBytesThatFreePascalWrites() {
    assertThat(
            Pvm.run("run", "--dir", folder.toString(), DATA.resolve("write.pas").toString()).err())
        .isEmpty();
    assertThat(folder.resolve("records.dat")).hasSameBinaryContentAs(DATA.resolve("records.dat"));
  }

  @Test
  void readsWhatFreePascalWrote() throws IOException {
    Files.copy(DATA.resolve("records.dat"), folder.resolve("records.dat"));
    assertThat(
            Pvm.run("run", "--dir", folder.toString(), DATA.resolve("write.pas").toString(), "read")
                .out())
        .isEqualTo(Files.readString(DATA.resolve("read.out")));
  }
}
