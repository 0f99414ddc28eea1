package pvm.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import pvm.benchmarks.count.Census;
import pvm.benchmarks.jmh.CallBenchmark;
import pvm.benchmarks.jmh.CompileBenchmark;
import pvm.benchmarks.process.Dialect;
import pvm.benchmarks.process.Job;
import pvm.benchmarks.process.Launch;
import pvm.benchmarks.process.Peer;
import pvm.benchmarks.program.Rounds;
import pvm.benchmarks.program.Size;
import pvm.benchmarks.program.Subject;
import pvm.benchmarks.program.Workload;
import pvm.benchmarks.report.Figure;
import pvm.benchmarks.report.Results;
import pvm.benchmarks.report.Table;
import pvm.benchmarks.study.Variant;
import pvm.machine.Engine;

/** Runs every benchmark once for its result. Nothing here is timed. */
@Timeout(120)
class BenchmarksTest {
  private static final String COUNTDOWN =
      "lda n\nldc 10\nsto\nlab L\nlda n\nlod n\nldc 1\nsbi\nsto\nlod n\ntjp L\nlod n\nwri\n";

  @TempDir Path scratch;

  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  static List<Workload> workloads() throws IOException {
    return Workload.all();
  }

  private int run(String... arguments) {
    String[] all =
        Stream.concat(Stream.of(arguments), Stream.of("--out", scratch.toString()))
            .toArray(String[]::new);
    return Laboratory.execute(new PrintWriter(out, true), new PrintWriter(err, true), all);
  }

  @ParameterizedTest
  @MethodSource("workloads")
  void printsWhatFreePascalDoes(Workload workload) throws Exception {
    String expected = Files.readString(workload.file(".out"));
    Subject subject = workload.subject(Size.TINY);
    for (Engine engine : List.of(Engine.SWITCH, Engine.JIT)) {
      Rounds.Result result = Rounds.run(subject, engine, 2, scratch);
      assertThat(result.output()).as("%s", engine).isEqualTo(expected);
    }
    for (Variant variant : Variant.values()) {
      if (variant.obstacleIn(subject.module()).isEmpty()) {
        assertThat(subject.run(variant::executor, scratch)).as("%s", variant).isEqualTo(expected);
      }
    }
    assertThat(workload.file(".lua")).exists();
  }

  @ParameterizedTest
  @ValueSource(strings = {"none", "plain", "recursive", "nested", "indirect"})
  void callsAddUp(String function) throws Exception {
    CallBenchmark benchmark = new CallBenchmark();
    benchmark.function = function;
    benchmark.engine = Engine.SWITCH.name();
    benchmark.check();
    assertThat(benchmark.run()).isEqualTo(CallBenchmark.CALLS + "\n");
  }

  @Test
  void theLongProgramCompilesAndLoads() throws Exception {
    CompileBenchmark benchmark = new CompileBenchmark();
    benchmark.lines = 200;
    benchmark.check();
    assertThat(benchmark.verify().module().procedures()).hasSize(11);
    assertThat(benchmark.load().status()).isZero();
  }

  @Test
  void countsInstructionsAndDispatches() throws Exception {
    Subject subject =
        new Subject(
            "countdown",
            Subject.compile(Files.writeString(scratch.resolve("a.pcode"), COUNTDOWN)),
            new byte[0]);
    Path folder = subject.save(scratch);
    long instructions = 3 + 10 * 7 + 2;
    assertThat(Census.onReference(subject, folder).instructions()).isEqualTo(instructions);
    // One more dispatch finds the end of the code.
    for (Variant variant : List.of(Variant.STACK, Variant.TOP, Variant.HANDLERS)) {
      assertThat(Census.dispatches(variant, folder)).isEqualTo(instructions + 1);
    }
    assertThat(Census.dispatches(Variant.CLOSURES, folder)).isEqualTo(2 + 10 * 6 + 2 + 1);
    assertThat(Census.dispatches(Variant.SLOTS, folder)).isEqualTo(2 + 10 * 6 + 2 + 1);
    assertThat(Census.dispatches(Variant.SWITCH, folder)).isBetween(10L, 25L);
    assertThat(Census.instructions(folder, false)).containsEntry("ADD_K", 10L);
  }

  @Test
  void dispatchReportsOnAUsersProgram() throws Exception {
    Path file =
        Files.writeString(scratch.resolve("a&b.pcode"), "lda n\nrdi\nlod n\nflt\ntrc\nwri\n");
    Path input = Files.writeString(scratch.resolve("in"), "7\n");
    // JMH allows one run at a time on a machine, unless it is told otherwise.
    System.setProperty("jmh.ignoreLock", "true");
    assertThat(
            run(
                "dispatch",
                file.toString(),
                "--input",
                input.toString(),
                "--variants",
                "stack,switch",
                "--jmh=-f 0 -wi 0 -i 1 -r \"1 ms\""))
        .as(err.toString())
        .isZero();
    assertThat(err.toString())
        .contains("runs 6 P-code instructions", "stack: skipped", "uses reals");
    assertThat(out.toString())
        .contains("Nanoseconds per P-code instruction", "Dispatches per P-code instruction");
    assertThat(
            JsonParser.parseString(Files.readString(scratch.resolve("dispatch.json")))
                .getAsJsonObject()
                .getAsJsonArray("tables")
                .get(0)
                .getAsJsonObject()
                .getAsJsonObject("rows")
                .keySet())
        .containsExactly(file.toString());
    assertThat(
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(scratch.resolve("dispatch.svg").toFile())
                .getDocumentElement()
                .getTextContent())
        .contains("a&b.pcode");
  }

  /** Each run is compared with the reference engine before it is timed. */
  @Test
  void eachTechniqueCanBeDoneWithout() {
    System.setProperty("jmh.ignoreLock", "true");
    assertThat(run("techniques", "tracer", "--size", "tiny", "--jmh=-f 0 -wi 0 -i 1 -r 1ms"))
        .as(err.toString())
        .isZero();
    assertThat(out.toString()).contains("no inlining ÷ all", "no compaction ÷ all");
  }

  @Test
  void enginesRunInJvmsOfTheirOwn() {
    assertThat(run("engines", "fib", "--size", "tiny")).as(err.toString()).isZero();
    assertThat(out.toString()).contains("switch ÷ jit");
  }

  @ParameterizedTest
  @CsvSource({
    "peers nothing, there is no workload 'nothing'",
    "peers none.pas, there is no file 'none.pas'",
    "peers fib --iso, 'are for files, and none is named'",
    "peers --native true, --native needs exactly one file",
    "peers --runners native, need each other",
    "peers workloads/fib.pas --iso --web, exclude each other",
    "peers workloads/fib.pas --input none, cannot read the input 'none'",
    "peers workloads/fib.pas --dir none, there is no folder 'none'",
    "peers --repeats 0, --repeats must be at least 1",
    "dispatch none.pas, there is no file or workload 'none.pas'",
    "dispatch --jmh=-nonsense, --jmh:",
    "pairs pom.xml, names no language"
  })
  void explainsWhatIsWrong(String command, String message) {
    assertThat(run(command.split(" ", -1))).isEqualTo(1);
    assertThat(err.toString()).contains(message);
  }

  @Test
  void aGroupStandsForItsWorkloads() throws IOException {
    assertThat(Workload.named(List.of("fib", "ordinary", "sudoku")))
        .extracting(Workload::name)
        .startsWith("fib", "sudoku")
        .contains("tracer")
        .doesNotContain("sieve")
        .doesNotHaveDuplicates();
  }

  @Test
  void eachPeerIsToldTheDialectAndTheArguments() throws IOException {
    Path source = Files.createFile(scratch.resolve("my.own.p"));
    Job job = new Job("my", "files", source, Dialect.ISO, List.of("a b"), null, null, null);
    String container = scratch.resolve("jit.pc").toString();
    assertThat(Peer.SWITCH.plan(job, false, scratch).run())
        .containsExactly(Launch.PVM, "run", "--iso", source.toString(), "a b");
    assertThat(Peer.JIT.plan(job, true, scratch))
        .isEqualTo(
            new Peer.Plan(
                List.of(Launch.PVM, "compile", "--iso", source.toString(), "-o", container),
                List.of(Launch.PVM, "run", "--engine", "jit", container, "a b")));
    assertThat(Peer.FPC.plan(job, false, scratch).compile()).contains("-Miso", "-Cr", "-Co");
    assertThat(Peer.FPC.plan(job, false, scratch).run()).endsWith("a b");
    assertThat(Peer.LUA.takesPartIn(job)).isFalse();
    Path twin = Files.createFile(scratch.resolve("my.own.lua"));
    assertThat(Peer.LUA.takesPartIn(job)).isTrue();
    assertThat(Peer.LUA.plan(job, true, scratch).run())
        .containsExactly("lua5.4", twin.toString(), "a b");
  }

  @Test
  void eachRunGetsItsInputAndAFreshCopyOfItsFolder() throws IOException {
    assumeTrue(Launch.isInstalled("sh"));
    Path folder = scratch.resolve("files");
    Path data = Files.createDirectories(folder.resolve("fonts")).resolve("data");
    Files.writeString(data, "7\n");
    Path source = Files.writeString(scratch.resolve("my.p"), "begin end.");
    assertThat(
            run(
                "peers",
                source.toString(),
                "--web",
                "--dir=" + folder,
                "--input=" + data,
                "--repeats=2",
                "--runners=fpc,native",
                "--native=read a && read b <fonts/data && test $a$b = 77 && rm fonts/data"))
        .as(err.toString())
        .isZero();
    assertThat(data).hasContent("7");
    assertThat(err.toString()).contains("skipping fpc");
    assertThat(out.toString()).contains("the output of native was not compared");
  }

  @Test
  void eachGroupHasItsMeanAndItsWorstRatio() {
    Table table = new Table("Times", "workload");
    for (int time : List.of(2, 3, 8, 27)) {
      table.put(time, "a", Figure.exactly(time));
      table.put(time, "b", Figure.exactly(1));
      table.group(time, time % 2 == 0 ? "even" : "odd");
    }
    assertThat(new Results(List.of(table.ratios(List.of(new Table.Ratio("a", "b"))))).markdown())
        .containsIgnoringWhitespaces(
            """
            | 2 | 2.00 |
            | 8 | 8.00 |
            | even: geometric mean | 4.00 |
            | even: worst | 8.00 |
            | 3 | 3.00 |
            | 27 | 27.0 |
            | odd: geometric mean | 9.00 |
            | odd: worst | 27.0 |
            """);
  }

  @Test
  void refusesOutputsThatDiffer() {
    assertThatThrownBy(
            () -> Experiment.compare(new HashMap<>(Map.of("lua", "1\n")), "jit", "2\n", "fib"))
        .hasMessageContaining("the outputs of fib differ");
  }

  @Test
  void mediansAndMeansAreRight() {
    assertThat(Figure.medianOf(List.of(9.0, 1.0, 2.0, 4.0))).isEqualTo(new Figure(3, 4));
    Table table = new Table("Times", "workload");
    table.put("x", "a", Figure.exactly(2));
    table.put("x", "b", Figure.exactly(1));
    table.put("y", "a", Figure.exactly(16));
    table.put("y", "b", Figure.exactly(2));
    table.put("z", "a", Figure.exactly(5));
    assertThat(new Results(List.of(table.ratios(List.of(new Table.Ratio("a", "b"))))).markdown())
        .contains("| geometric mean |  4.00 |")
        .doesNotContain("| z");
  }
}
