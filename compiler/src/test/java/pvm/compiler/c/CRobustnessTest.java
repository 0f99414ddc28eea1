package pvm.compiler.c;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pvm.compiler.Language;
import pvm.compiler.SourceCompiler;
import pvm.compiler.source.CompileException;
import pvm.compiler.source.TokenStream;
import pvm.compiler.testing.Result;
import pvm.compiler.testing.TestProgram;
import pvm.compiler.testing.Trial;
import pvm.pcode.verify.Verifier;
import pvm.pcode.verify.VerifyException;

/** Very large, very deep and damaged sources either work or are refused with a message. */
class CRobustnessTest {
  private static final Pattern WORD = Pattern.compile("\\w+|\\s+|.");

  @Test
  void longChainsWork() {
    assertThat(run("k = 1; k" + " + k".repeat(9_999)).out()).isEqualTo("10000\n");
    String arms =
        IntStream.range(0, 2_000)
            .mapToObj(i -> "if (k == " + i + ") r = " + 2 * i + "; else ")
            .collect(Collectors.joining());
    assertThat(run("k = 1999; " + arms + "r = -1; r").out()).isEqualTo("3998\n");
  }

  static Stream<String> tooMuch() {
    int depth = TokenStream.MAX_NESTING + 1;
    String macros =
        IntStream.range(0, 40)
            .mapToObj(i -> "#define M" + (i + 1) + " M" + i + " M" + i + "\n")
            .collect(Collectors.joining());
    String structs =
        IntStream.range(0, 300)
            .mapToObj(i -> "struct s" + (i + 1) + " { struct s" + i + " m; };")
            .collect(Collectors.joining());
    String parameters =
        IntStream.range(0, 1_000).mapToObj(i -> "int p" + i).collect(Collectors.joining(","));
    return Stream.of(
        "(".repeat(depth),
        "{".repeat(depth),
        "k" + "+k".repeat(depth),
        "if (k) ".repeat(depth),
        "int a = " + "{".repeat(depth),
        "int " + "*".repeat(300) + "p;",
        "#define M0\n" + macros + "M40",
        "struct s0 { int m; };" + structs,
        "void f(" + parameters + ") {}",
        "int f("
            + "int,".repeat(499)
            + "int) {}"
            + ("f(" + "1,".repeat(499)).repeat(50)
            + "1"
            + ")".repeat(50),
        "int a[1000000000], b[1000000000];");
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("tooMuch")
  void refusesWhatIsTooMuch(String source) {
    Result result = run(source);
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).containsPattern(":\\d+:\\d+: error: .*(more|fewer) than \\d+");
  }

  /** Whatever still compiles after its words have been changed at random must also verify. */
  @Test
  void damagedProgramsAreRefusedOrCompiledSoundly() throws Exception {
    Random random = new Random(Long.getLong("fuzz.seed", 1));
    int refused = 0;
    int compiled = 0;
    for (TestProgram program : TestProgram.all()) {
      if (Language.ofFile(program.file().toString()) != Language.C) {
        continue;
      }
      List<String> words =
          WORD.matcher(Files.readString(program.file())).results().map(MatchResult::group).toList();
      for (int round = Integer.getInteger("fuzz.rounds", 15); round > 0; round--) {
        String source = damage(words, random);
        try {
          Verifier.verify(SourceCompiler.compile("damaged.c", source, Language.C));
          compiled++;
        } catch (CompileException e) {
          assertThat(e.getMessage()).containsPattern("damaged.c:\\d+:\\d+: error: ");
          refused++;
        } catch (VerifyException | RuntimeException e) {
          throw new AssertionError(source, e);
        }
      }
    }
    assertThat(List.of(refused, compiled)).doesNotContain(0);
  }

  private static String damage(List<String> original, Random random) {
    List<String> words = new ArrayList<>(original);
    for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
      int at = random.nextInt(words.size());
      String other = original.get(random.nextInt(original.size()));
      switch (random.nextInt(3)) {
        case 0 -> words.remove(at);
        case 1 -> words.add(at, other);
        default -> words.set(at, other);
      }
    }
    return String.join("", words);
  }

  private static Result run(String source) {
    return Trial.fragment(Language.C, source).run();
  }
}
