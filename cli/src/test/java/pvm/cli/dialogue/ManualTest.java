package pvm.cli.dialogue;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pvm.cli.Main;
import pvm.cli.debug.Debugger;
import pvm.cli.io.Input;
import pvm.cli.io.SourceSettings;
import pvm.cli.io.Streams;
import pvm.cli.repl.Repl;
import pvm.cli.run.ProgramText;
import pvm.compiler.Language;
import pvm.compiler.frontend.Options;
import pvm.machine.Settings;
import pvm.pcode.InvalidModuleException;
import pvm.pcode.PcodeModule;

/** Replays the transcripts of docs/repl.md and docs/debugger.md, and compares every character. */
class ManualTest {
  private static final Pattern FILE =
      Pattern.compile("`([\\w.]+)`:\n\n```\\w+\n(.*?)```", Pattern.DOTALL);
  private static final Pattern TRANSCRIPT =
      Pattern.compile("```console\n\\$ (.*?)\n(.*?)```", Pattern.DOTALL);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"repl.md", "debugger.md"})
  void transcriptsAreTrue(String page) throws IOException {
    String text = Files.readString(Path.of("../docs", page));
    for (MatchResult file : FILE.matcher(text).results().toList()) {
      Files.writeString(folder.resolve(file.group(1)), file.group(2));
    }
    List<MatchResult> transcripts = TRANSCRIPT.matcher(text).results().toList();
    assertThat(transcripts).isNotEmpty();
    for (MatchResult transcript : transcripts) {
      assertThat(replay(transcript.group(1), transcript.group(2)))
          .as(transcript.group(1))
          .isEqualTo(transcript.group(2));
    }
  }

  private String replay(String command, String expected) {
    List<String> words =
        Stream.of(command.split(" "))
            .skip(1)
            .map(
                word -> Files.exists(folder.resolve(word)) ? folder.resolve(word).toString() : word)
            .toList();
    ByteArrayOutputStream screen = new ByteArrayOutputStream();
    Supplier<String> shown = () -> screen.toString(UTF_8).replace(folder + File.separator, "");
    Streams streams = new Streams(InputStream.nullInputStream(), screen, screen, "");
    Dialogue reader = new Reader(streams, expected, shown);
    switch (words.isEmpty() ? "repl" : words.get(0)) {
      case "repl" -> {
        Language language =
            words.contains("--lang")
                ? Language.valueOf(words.get(2).toUpperCase(Locale.ROOT))
                : null;
        new Repl(reader, new Settings(), new SourceSettings(language, null, Options.DEFAULT))
            .run(List.of());
      }
      case "debug" -> debug(reader, words.get(1));
      default -> Main.execute(words.toArray(String[]::new), streams);
    }
    return shown.get();
  }

  static int debug(Dialogue dialogue, String file) {
    Input input = Input.read(file, SourceSettings.DEFAULT, dialogue.streams());
    PcodeModule module = input.module(dialogue.streams());
    try {
      return new Debugger(
              dialogue,
              module,
              input.probes(module),
              ProgramText.of(input, module, SourceSettings.DEFAULT),
              new Settings(),
              null)
          .run();
    } catch (InvalidModuleException e) {
      throw new AssertionError(e);
    }
  }

  /** A user who types whatever the transcript has next, for as long as it has been right. */
  private static final class Reader extends Dialogue {
    private final String expected;
    private final Supplier<String> shown;

    Reader(Streams streams, String expected, Supplier<String> shown) {
      super(streams);
      this.expected = expected;
      this.shown = shown;
    }

    @Override
    public boolean isInteractive() {
      return true;
    }

    @Override
    public String read(String prompt, Syntax syntax) {
      freshLine();
      String entry = type(prompt);
      while (entry != null && syntax.isUnfinished(entry)) {
        String more = type(" ".repeat(prompt.length() - "...> ".length()) + "...> ");
        entry = more == null ? null : entry + "\n" + more;
      }
      return entry;
    }

    @Override
    byte[] programLine(Runnable interruptedRead) {
      String line = type("");
      return line == null ? null : (line + "\n").getBytes(UTF_8);
    }

    private String type(String prompt) {
      if (!expected.startsWith(shown.get() + prompt.stripTrailing())
          || expected.equals(shown.get())) {
        return null;
      }
      int start = shown.get().length();
      String line = expected.substring(start, expected.indexOf('\n', start));
      streams().print(line + "\n");
      return line.substring(Math.min(prompt.length(), line.length()));
    }
  }
}
