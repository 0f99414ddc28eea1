package pvm.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import pvm.cli.io.Streams;

/** Whatever the quick parser accepts, picocli must read in the same way. */
class ParsersTest {
  private static final Streams SILENT =
      new Streams(
          InputStream.nullInputStream(),
          OutputStream.nullOutputStream(),
          OutputStream.nullOutputStream(),
          "");

  private static final List<String> AWKWARD =
      List.of(
          "-", "--", "", " ", "=", "a=b", "-1", "+1", "007", "0x10", "@a", "\"a\"", "${a}", "a,b",
          "true", "false", "help", "run", "-h", "--help", "-V", "-e1", "-x", "--is", "Pcode",
          "JIT");

  static List<String> commands() {
    return Commands.NAMES;
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyOptionHasTheQuickWay(String name) {
    OptionTable table = Commands.named(name).table;
    for (Option<?> option : table.options) {
      for (String spelling : option.names) {
        List<String> words = new ArrayList<>(List.of(name, spelling));
        if (!option.isFlag()) {
          words.add(sample(option));
        }
        table.parameters.forEach(parameter -> words.add(sample(parameter)));
        assertThat(agree(words)).as("%s is read quickly", words).isTrue();
      }
    }
  }

  @ParameterizedTest
  @MethodSource("commands")
  void bothAgreeOnRandomLines(String name) {
    OptionTable table = Commands.named(name).table;
    Random random = new Random(1);
    int accepted = 0;
    for (int line = 0; line < 2000; line++) {
      List<String> words = new ArrayList<>(List.of(name));
      for (int left = random.nextInt(6); left > 0; left--) {
        words.addAll(phrase(table, random));
      }
      accepted += agree(words) ? 1 : 0;
    }
    assertThat(accepted).isGreaterThan(100);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"-h", "--help", "help", "help run", "help debug", "show -h", "repl --help"})
  void theSavedHelpIsPicoclis(String line) {
    String[] words = line.split(" ", -1);
    for (String terminals : List.of("", "1")) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      Streams streams = new Streams(SILENT.in(), out, SILENT.err(), terminals);
      assertThat(FullParser.parse(words, streams)).isNull();
      assertThat(HelpPages.askedFor(words, streams.outInColour())).isEqualTo(out.toString(UTF_8));
    }
  }

  @ParameterizedTest
  @CsvSource({"5, 5000000000", "5., 5000000000", ".25, 250000000", "999999999, 999999999000000000"})
  void readsSeconds(String text, long nanoseconds) {
    assertThat(new Converter.Seconds().convert(text)).isEqualTo(Duration.ofNanos(nanoseconds));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ".", "0", "0.0", "1e3", "+1", "1.2.3", "1s", "1234567890"})
  void refusesOtherTimes(String text) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Converter.Seconds().convert(text))
        .withMessageContaining("no positive number of seconds");
  }

  @ParameterizedTest
  @CsvSource({"1048576, 20", "1048576B, 20", "1024k, 20", "64M, 26", "64mb, 26", "16GiB, 34"})
  void readsSizes(String text, int powerOfTwo) {
    assertThat(new Converter.Size(1).convert(text)).isEqualTo(1L << powerOfTwo);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "M", "1023K", "17G", "1T", "1MM", "1Mi", "1.5G", "9999999999999999999"})
  void refusesOtherSizes(String text) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Converter.Size(1).convert(text))
        .withMessageContaining("no size from 1M to 16G");
  }

  /** Returns whether the quick parser took the line. */
  private static boolean agree(List<String> words) {
    Subcommand quick = QuickParser.parse(words.toArray(String[]::new));
    if (quick != null) {
      Subcommand full = FullParser.parse(words.toArray(String[]::new), SILENT);
      assertThat(full).as("%s", words).hasSameClassAs(quick);
      assertThat(meaning(quick)).as("%s", words).isEqualTo(meaning(full));
    }
    return quick != null;
  }

  private static List<String> meaning(Subcommand command) {
    return Stream.concat(
            command.table.options.stream()
                .map(
                    option ->
                        option.names + " " + (option.isFlag() ? option.isOn() : option.value())),
            command.table.parameters.stream()
                .flatMap(
                    parameter ->
                        parameter.values().stream().map(value -> parameter.label + " " + value)))
        .toList();
  }

  private static List<String> phrase(OptionTable table, Random random) {
    if (table.options.isEmpty() || random.nextBoolean()) {
      return List.of(value(any(table.parameters, random), random));
    }
    Option<?> option = any(table.options, random);
    String name = any(option.names, random);
    if (random.nextInt(4) == 0) {
      return List.of(name + "=" + value(option, random));
    }
    return option.isFlag() ? List.of(name) : List.of(name, value(option, random));
  }

  private static String value(Option<?> option, Random random) {
    return random.nextInt(3) == 0 ? any(AWKWARD, random) : sample(option);
  }

  private static String sample(Option<?> option) {
    Class<?> type = option.converter.type;
    if (type.isEnum()) {
      return type.getEnumConstants()[1].toString();
    }
    return option.converter instanceof Converter.Encoding ? "cp1252" : "2000000";
  }

  private static <T> T any(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
