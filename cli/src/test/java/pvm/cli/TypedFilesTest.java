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

  /** In the first release, which wrote this file, all three fields were reals. */
  @Test
  void readsTheCurrenciesOfTheFirstRelease() {
    String program =
        """
        type entry = record amount: currency; count: comp; ratio: single end;
        var f: file of entry; e: entry;
        begin
          assign(f, 'first-release.dat'); reset(f);
          while not eof(f) do
            begin read(f, e); writeln(e.amount:0:4, ' ', e.count:0:0, ' ', e.ratio:0:3) end
        end.\
        """;
    assertThat(Pvm.run("run", "--dir", DATA.toString(), "-e", program).out())
        .isEqualTo("19.9900 123456789012 0.100\n-0.0001 -1 2.500\n0.0000 -1 2.500\n");
  }
}
