package pvm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import pvm.cli.io.Streams;
import pvm.compiler.testing.Result;
import pvm.machine.Engine;

/** The commands, and how they treat files and streams that misbehave. */
class CommandLineTest {
  @TempDir Path folder;

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private static Result through(InputStream in, OutputStream out, String... arguments) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    return new Result(
        Main.execute(arguments, new Streams(in, out, err, "")), "", err.toString(UTF_8));
  }

  private static OutputStream failing(String reason) {
    return new OutputStream() {
      @Override
      public void write(int b) throws IOException {
        throw new IOException(reason);
      }
    };
  }

  @Test
  void theExampleContainerIsCurrent() throws IOException {
    Path fresh = folder.resolve("factorial.pc");
    assertThat(Pvm.run("compile", "../programs/factorial.tny", "-o", fresh.toString()).status())
        .isZero();
    assertThat(fresh)
        .as("run: ./pvm compile programs/factorial.tny")
        .hasSameBinaryContentAs(Path.of("../programs/factorial.pc"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      textBlock =
          """
          run ! 2 ! name a file to run
          rnu x ! 2 ! Did you mean run?
          queens.pas ! 2 ! pvm run queens.pas
          run --engine fast x.pas ! 2 ! --engine
          run --timeout 0 x.pas ! 2 ! no positive number of seconds
          run --memory lots x.pas ! 2 ! no size from 1M to 16G
          run --encoding martian x.pas ! 2 ! no known encoding
          run --dir missing x.pas ! 2 ! is no folder
          run --iso --web x.pas ! 2 ! choose one
          run --timout 1 x.pas ! 2 ! Did you mean --timeout?
          help rnu ! 2 ! Unknown subcommand 'rnu'
          show pcode a b ! 2 ! Unmatched argument
          compile ! 2 ! Missing required parameter: 'FILE'
          -- ! 2 ! Missing required subcommand
          run pom.xml ! 2 ! cannot tell the language
          run missing.pas ! 1 ! cannot read 'missing.pas': no such file
          run src ! 1 ! cannot read 'src': is a directory
          compile - ! 2 ! name the container with -o
          """)
  void explainsWrongUsage(String command, int status, String message) {
    Result result = Pvm.run(command.split(" ", -1));
    assertThat(result.err()).contains(message);
    assertThat(result.status()).isEqualTo(status);
    assertThat(result.out()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "--help, Usage: pvm [-hV]",
    "help, Usage: pvm [-hV]",
    "help show, Usage: pvm show",
    "debug -h, Usage: pvm debug",
    "--version, container format",
    "run -V, container format"
  })
  void givesHelp(String command, String text) {
    Result result = Pvm.run(command.split(" ", -1));
    assertThat(result.out()).contains(text);
    assertThat(result.status()).isZero();
  }

  @Test
  void readsUnusualLinesToo() {
    assertThat(Pvm.run("run", "--iso=false", "-e", "-6 * 7").out()).isEqualTo("-42\n");
  }

  @Test
  void passesWhatFollowsTheFileToTheProgram() throws IOException {
    String program = file("echo.PAS", "begin write(paramcount, paramstr(1), paramstr(2)) end.");
    assertThat(Pvm.run("run", program, "--help", "@é").out()).isEqualTo("2--help@é");
    assertThat(Pvm.run("run", "--dump", program, "--help", "@é").out()).isEqualTo("2--help@é");
  }

  @Test
  void checksSeveralFilesForAnEditor() throws IOException {
    Result result =
        Pvm.run(
            "check", "--format", "json", file("good.tny", "write 1"), file("b\"ad.tny", "write"));
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out())
        .startsWith("[\n  {\"file\": ")
        .contains(
            "b\\\"ad.tny\", \"line\": 1, \"column\": 6, \"length\": 1, \"severity\": \"error\"")
        .doesNotContain("good");
  }

  @Test
  void compileKeepsItsInputAndAnOlderOutput() throws IOException {
    String text = file("text.pc", "ldc 1\nwri");
    Path link = Files.createSymbolicLink(folder.resolve("link.pc"), Path.of(text));
    assertThat(Pvm.run("compile", text).err()).contains("would overwrite the input");
    assertThat(Pvm.run("compile", text, "-o", link.toString()).err())
        .contains("would overwrite the input");
    assertThat(Pvm.run("compile", file("text.tny", "write")).status()).isEqualTo(1);
    assertThat(Pvm.run("run", text).out()).isEqualTo("1\n");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("text.pc", "link.pc", "text.tny");
  }

  @Test
  void showsThePromptBeforeItWaits() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    InputStream in =
        new InputStream() {
          @Override
          public int read() {
            out.write('|');
            return -1;
          }

          @Override
          public int read(byte[] into, int offset, int length) {
            return read();
          }
        };
    through(in, out, "run", "-e", "write('name? '); readln; write('done')");
    assertThat(out.toString(UTF_8)).isEqualTo("name? |done");
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void theTimeLimitEndsAWaitForInput(Engine engine) throws IOException {
    try (PipedOutputStream silent = new PipedOutputStream()) {
      Result result =
          through(
              new PipedInputStream(silent),
              OutputStream.nullOutputStream(),
              "run",
              "--engine",
              engine.toString(),
              "--timeout",
              "0.2",
              "-e",
              "readln");
      assertThat(result.err()).contains("time limit");
      assertThat(result.status()).isEqualTo(4);
    }
  }

  @Test
  void aClosedPipeEndsTheProgramQuietly() {
    assertThat(
            through(
                InputStream.nullInputStream(),
                failing("Broken pipe"),
                "run",
                "-e",
                "while true do writeln(1)"))
        .isEqualTo(new Result(0, "", ""));
  }

  @Test
  void aFullDiskIsAnError() {
    Result result =
        through(
            InputStream.nullInputStream(),
            failing("No space left on device"),
            "run",
            "-e",
            "writeln(1)");
    assertThat(result.err()).contains("cannot write the output: No space left on device");
    assertThat(result.status()).isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../secret",
        "sub/../../secret",
        "none/../../secret",
        "OUTSIDE/secret",
        "to-secret",
        "to-outside/secret",
        "to-nowhere",
        "../new"
      })
  void noNameLeadsOutOfTheFolder(String name) throws IOException {
    Path secret = Path.of(file("secret", "kept"));
    Path inside = Files.createDirectories(folder.resolve("inside/sub")).getParent();
    Files.createSymbolicLink(inside.resolve("to-secret"), secret);
    Files.createSymbolicLink(inside.resolve("to-outside"), folder);
    Files.createSymbolicLink(inside.resolve("to-nowhere"), folder.resolve("new"));
    String path = name.replace("OUTSIDE", folder.toString());
    for (String action :
        List.of(
            "reset(f)",
            "rewrite(f)",
            "append(f)",
            "erase(f)",
            "assign(f, 'own'); rewrite(f); close(f); rename(f, paramstr(1))")) {
      assertThat(
              Pvm.run(
                      "run",
                      "--dir",
                      inside.toString(),
                      "-e",
                      "var f: text; assign(f, paramstr(1)); " + action,
                      path)
                  .status())
          .as(action)
          .isEqualTo(3);
    }
    assertThat(secret).hasContent("kept");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("secret", "inside");
  }

  @Test
  void withoutFilesOnlyTemporaryOnesWork() {
    Result result =
        Pvm.run(
            "run",
            "--no-files",
            "-e",
            "var f: text; n: integer; rewrite(f); write(f, 7); reset(f); read(f, n); write(n);"
                + " assign(f, 'pom.xml'); reset(f)");
    assertThat(result.out()).isEqualTo("7");
    assertThat(result.err()).contains("this run may not use files");
  }
}
