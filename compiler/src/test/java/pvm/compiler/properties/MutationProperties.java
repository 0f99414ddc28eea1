package pvm.compiler.properties;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import pvm.compiler.Language;
import pvm.compiler.Session;
import pvm.compiler.frontend.Options;
import pvm.compiler.source.CompileException;
import pvm.compiler.source.SourceFile;
import pvm.compiler.testing.TestProgram;
import pvm.machine.Engine;
import pvm.machine.Machine;
import pvm.machine.Outcome;
import pvm.machine.Settings;
import pvm.pcode.InvalidModuleException;
import pvm.pcode.PcodeModule;
import pvm.pcode.container.Container;
import pvm.pcode.text.Assembler;
import pvm.pcode.text.AssemblyException;
import pvm.pcode.text.Disassembler;
import pvm.pcode.verify.Verifier;

/** A damaged program is refused, or runs within its limits. No Java exception ever escapes. */
class MutationProperties {
  private static final Pattern WORD = Pattern.compile("\\w+|\\s+|.");
  private static final List<Engine> ENGINES = List.of(Engine.values());
  private static final List<String> ODD_WORDS =
      List.of(
          "0",
          "-1",
          "255",
          "1024",
          "2147483647",
          "9223372036854775807",
          "-9223372036854775808",
          "1e308",
          "nil",
          "''",
          "[]",
          "()",
          "^",
          "@",
          "{",
          "é",
          "\0");

  @SuppressWarnings("ArrayRecordComponent") // Samples are never compared.
  private record Sample(
      List<String> words, Language language, Options options, byte[] input, byte[] container) {}

  private static final List<Sample> SAMPLES = new ArrayList<>();

  @Provide
  Arbitrary<Long> seeds() throws Exception {
    for (TestProgram program : SAMPLES.isEmpty() ? TestProgram.all() : List.<TestProgram>of()) {
      byte[] bytes = Files.readAllBytes(program.file());
      if (program.compiles()
          && program.status() != Outcome.LIMIT_REACHED
          && !Container.isContainer(bytes)) {
        SourceFile source = SourceFile.decode("sample", bytes, null);
        Language language = Language.ofFile(program.file().toString());
        Options options =
            new Options(
                program.options().contains("--iso"),
                false,
                program.options().contains("--sanitize"),
                program.options().contains("--web"));
        SAMPLES.add(
            new Sample(
                WORD.matcher(source.text()).results().map(MatchResult::group).toList(),
                language,
                options,
                program.input(),
                Container.write(new Session(options).program(source, language).module())));
      }
    }
    return Seeds.any();
  }

  @Property(tries = Seeds.TRIES, seed = "3")
  void mutatedSources(@ForAll("seeds") long batch) {
    for (long seed : Seeds.share(batch, "pvm.mutations", 1000)) {
      Random random = new Random(seed);
      Sample sample = SAMPLES.get(random.nextInt(SAMPLES.size()));
      SourceFile source = SourceFile.of("mutant", mutate(sample.words(), random));
      try {
        Options options =
            random.nextInt(8) == 0
                ? new Options(sample.options().iso(), true, true, sample.options().web())
                : sample.options();
        Session session = new Session(options);
        run(
            random.nextInt(8) == 0
                ? session.fragment(source, sample.language()).module()
                : session.program(source, sample.language()).module(),
            sample,
            random);
      } catch (CompileException refusal) {
        assertThat(refusal.getMessage())
            .as(source.text())
            .containsPattern("mutant:\\d+:\\d+: error: ");
      } catch (InvalidModuleException | RuntimeException | StackOverflowError e) {
        throw new AssertionError("seed " + seed + ":\n" + source.text(), e);
      }
    }
  }

  @Property(tries = Seeds.TRIES, seed = "4")
  void mutatedContainers(@ForAll("seeds") long batch) {
    for (long seed : Seeds.share(batch, "pvm.mutations", 1000)) {
      Random random = new Random(seed);
      Sample sample = SAMPLES.get(random.nextInt(SAMPLES.size()));
      try {
        PcodeModule module =
            Verifier.verify(Container.read(mutate(sample.container(), random))).module();
        byte[] again = Container.write(module);
        assertThat(Container.write(Assembler.assemble("listing", Disassembler.full(module))))
            .as("seed %d", seed)
            .isEqualTo(again);
        run(module, sample, random);
      } catch (InvalidModuleException refusal) {
        assertThat(refusal.getMessage()).isNotBlank();
      } catch (AssemblyException | RuntimeException | StackOverflowError e) {
        throw new AssertionError("seed " + seed, e);
      }
    }
  }

  private static void run(PcodeModule module, Sample sample, Random random)
      throws InvalidModuleException {
    Engine engine = ENGINES.get(random.nextInt(ENGINES.size()));
    Settings settings =
        new Settings()
            .engine(engine)
            .sanitize(random.nextInt(6) == 0)
            .input(new ByteArrayInputStream(sample.input()))
            .memory(4 << 20)
            .timeout(Duration.ofMillis(50));
    try (Machine machine = new Machine(settings)) {
      Outcome outcome = machine.run(module);
      assertThat(outcome.fault() == null ? "run-time error" : outcome.fault().describe())
          .contains("run-time error");
    }
  }

  /**
   * Words are mostly swapped for others of their kind, so that many mutants get past the parser.
   */
  private static String mutate(List<String> original, Random random) {
    List<String> words = new ArrayList<>(original);
    for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
      int at = random.nextInt(words.size());
      while (words.get(at).isBlank() && at > 0) {
        at--;
      }
      String old = words.get(at);
      List<String> alike =
          original.stream()
              .filter(
                  word ->
                      !word.isBlank()
                          && !old.isEmpty()
                          && Character.getType(word.charAt(0)) == Character.getType(old.charAt(0)))
              .toList();
      words.set(
          at,
          switch (alike.isEmpty() ? 0 : random.nextInt(8)) {
            case 0 -> "";
            case 1 -> old + " " + words.get(random.nextInt(words.size()));
            case 2 -> ODD_WORDS.get(random.nextInt(ODD_WORDS.size()));
            default -> alike.get(random.nextInt(alike.size()));
          });
    }
    return String.join("", words);
  }

  /**
   * Most bytes of a container are zeros in counts and indexes, so it is the others that are
   * changed.
   */
  private static byte[] mutate(byte[] original, Random random) {
    byte[] bytes = original.clone();
    int end = bytes.length - Integer.BYTES;
    for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
      int at = random.nextInt(end);
      while (bytes[at] == 0 && at + 1 < end && random.nextInt(10) > 0) {
        at++;
      }
      bytes[at] =
          (byte) (random.nextBoolean() ? bytes[at] + random.nextInt(7) - 3 : random.nextInt(256));
    }
    CRC32 checksum = new CRC32();
    checksum.update(bytes, 0, end);
    ByteBuffer.wrap(bytes).putInt(end, (int) checksum.getValue());
    return bytes;
  }
}
