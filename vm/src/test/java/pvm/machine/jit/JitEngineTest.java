package pvm.machine.jit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pvm.machine.Engine;
import pvm.machine.Fault;
import pvm.machine.Machine;
import pvm.machine.Outcome;
import pvm.machine.Settings;
import pvm.machine.dispatch.SwitchEngine;
import pvm.machine.engine.MachineState;
import pvm.machine.link.LinkedModule;
import pvm.machine.link.LinkedProcedure;
import pvm.machine.link.Linker;
import pvm.machine.memory.FrameStack;
import pvm.machine.slot.ControlFlow;
import pvm.pcode.text.Assembler;
import pvm.pcode.verify.Verifier;

/** The reference engine is the oracle: output, outcome and globals must be the same on all. */
@Timeout(120)
class JitEngineTest {
  private static final int PROGRAMS = Integer.getInteger("programs", 60);

  private record Run(String output, List<Outcome> outcomes, Map<String, Long> globals) {}

  private static Run run(Settings settings, String... modules) throws Exception {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    List<Outcome> outcomes = new ArrayList<>();
    Map<String, Long> globals = new TreeMap<>();
    try (Machine machine = new Machine(settings.output(out))) {
      for (String module : modules) {
        outcomes.add(machine.run(Assembler.assemble("test.pcode", module)));
      }
      for (Linker.Global global : machine.state().linker.globals()) {
        long bits = machine.state().memory.load(global.address());
        // Which NaN an operation on two of them gives is up to the processor.
        globals.put(
            global.variable().name(),
            CellTypes.isReal(global.variable().type())
                ? Double.doubleToLongBits(Double.longBitsToDouble(bits))
                : bits);
      }
    }
    return new Run(out.toString(ISO_8859_1), outcomes, globals);
  }

  private static Settings compiled() {
    return new Settings().engine(Engine.JIT).statementsBeforeJit(0);
  }

  private static Run same(String... modules) throws Exception {
    Run expected = run(new Settings().engine(Engine.REFERENCE), modules);
    assertThat(run(new Settings().engine(Engine.SWITCH), modules)).as("switch").isEqualTo(expected);
    for (int statements : modules.length > 20 ? List.of(0) : List.of(0, 7, 60, 300)) {
      assertThat(run(compiled().statementsBeforeJit(statements), modules))
          .as("jit after %d statements", statements)
          .isEqualTo(expected);
    }
    return expected;
  }

  private static String code(String instructions) {
    return instructions.replace("; ", "\n") + "\n";
  }

  private static String times(int count, IntFunction<String> instructions) {
    return IntStream.range(0, count)
        .mapToObj(instructions)
        .map(JitEngineTest::code)
        .collect(joining());
  }

  @Test
  void agreesOnRandomPrograms() throws Exception {
    Set<Integer> statuses = new HashSet<>();
    for (int seed = 0; seed < PROGRAMS; seed++) {
      statuses.add(
          same(new RandomProgram(seed, 2 + seed % 9).toString()).outcomes().get(0).status());
    }
    assertThat(statuses).containsExactlyInAnyOrder(0, Outcome.RUN_TIME_ERROR);
  }

  @Test
  void agreesOnRandomProgramsThatMustBeSplit() throws Exception {
    for (int seed = 0; seed < PROGRAMS / 20; seed++) {
      same(new RandomProgram(seed, 90).toString());
    }
  }

  @Test
  void agreesOnEveryOperationAtItsEdges() throws Exception {
    List<String> integers = List.of("0", "-1", "7", "" + Long.MIN_VALUE, "" + Long.MAX_VALUE);
    List<String> reals =
        List.of(
            "0.0",
            "-2.5",
            "1.5e308",
            "-9223372036854775808.0",
            "" + Double.doubleToLongBits(Double.NaN),
            "" + Double.doubleToLongBits(Double.POSITIVE_INFINITY));
    List<String> modules = new ArrayList<>();
    for (String operation :
        List.of("adi", "sbi", "mpi", "dvi", "mod", "mdp", "chb", "pop; ngi", "pop; abi")) {
      modules.addAll(pairs(integers, operation));
    }
    for (String operation :
        List.of("mpr; dup; eqr", "dvr; dup; ner", "ler", "gtr", "pop; trc", "pop; sqt; rnd")) {
      modules.addAll(pairs(reals, operation));
    }
    same(modules.toArray(String[]::new));
  }

  /**
   * One variable takes every edge, so the code is made for all of them and not for one constant.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "adi",
        "sbi",
        "mpi",
        "dvi",
        "mod",
        "mdp",
        "xor",
        "shl",
        "shr",
        "sar",
        "pop; abi",
        "pop; ngi"
      })
  void agreesAtTheEdgesOf32Bits(String operation) throws Exception {
    List<Integer> edges = List.of(Integer.MIN_VALUE, -1, 0, 65_536, Integer.MAX_VALUE);
    List<String> modules = new ArrayList<>();
    for (String check : List.of("sxt 64", "chk -2147483648 2147483647", "chx 0 9", "chx -2 9")) {
      String procedure =
          code(
              "ent f a b; lda r; lod a; lod b; "
                  + operation
                  + "; "
                  + check
                  + "; sto; lod r; wri; ret; .end");
      String neverRun =
          code(
              "ldc 0; fjp L; mst; ldc -2147483648; dup; cup f; mst; ldc 2147483647; dup; cup f; lab"
                  + " L");
      for (int first : List.of(Integer.MIN_VALUE, Integer.MAX_VALUE)) {
        for (int second : operation.startsWith("pop") ? List.of(0) : edges) {
          modules.add(
              procedure + neverRun + code("mst; ldc " + first + "; ldc " + second + "; cup f"));
        }
      }
    }
    same(modules.toArray(String[]::new));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lod x; lod x; mpr; ldc 0; ind 0; adr",
        "ldc 1.0; lod x; lod x; adr; dvr",
        "lod x; lod x; adr; ldc 0.0; mpr; lod x; lod x; mpr; sbr",
        "lod x; lod x; mpr; ldc 1.0; lod x; lod x; adr; dvr; adr"
      })
  void theFirstRealOverflowIsTheOneReported(String expression) throws Exception {
    assertThat(
            same(code("lda x; ldc 1.5e308; sto; " + expression))
                .outcomes()
                .get(0)
                .fault()
                .message())
        .startsWith("real overflow");
  }

  @Test
  void aLongChainOfAssignmentsCarriesALargeValue() throws Exception {
    same(
        code("lda n; ldc 60; sto; lab L")
            + times(60, i -> "lda v" + i + "; lod v" + (i + 1) + "; sto")
            + code(
                "lda v60; ldc "
                    + (1L << 40)
                    + "; sto; lda n; lod n; ldc 1; sbi; stn; ldc 0; geq; tjp L; lod v0; wri"));
  }

  private static List<String> pairs(List<String> operands, String operation) {
    List<String> modules = new ArrayList<>();
    for (String a : operands) {
      for (String b : operation.startsWith("pop") ? List.of("0") : operands) {
        modules.add(code("lda a; ldc " + a + "; sto; lod a; ldc " + b + "; " + operation));
      }
    }
    return modules;
  }

  @Test
  void hotSpotCanCompileEveryMethod() throws Exception {
    MachineState state = new Machine(new Settings()).state();
    LinkedModule module =
        state.linker.link(
            Verifier.verify(Assembler.assemble("big.pcode", new RandomProgram(1, 300).toString())));
    CodeLoader loader = new CodeLoader(module, new SwitchEngine(state), false);
    ModulePlan plan = loader.planOf(module);
    for (LinkedProcedure procedure : plan.reachable) {
      CodeSize size = new CodeSize(new Ranges(plan, procedure));
      Simplifier simplified =
          new Simplifier(plan.codeOf(procedure), plan.codeOf(procedure).statements(), size);
      Homes homes = new Homes("Big", plan, procedure, simplified.temporaries, true);
      Partition partition =
          new Partition(new ControlFlow(simplified.statements), procedure.flow().farLabels(), size);
      assertThat(partition.size()).isGreaterThan(5);
      for (int part = 0; part < partition.size(); part++) {
        assertThat(PartCompiler.compile(loader, "Part", homes, partition, part).codeBytes)
            .isLessThanOrEqualTo(CodeSize.LARGEST_COMPILED);
      }
    }
  }

  @Test
  void runsAHugeExpression() throws Exception {
    String tree = code("lod x");
    for (int height = 0; height < 11; height++) {
      tree = tree + tree + code("adi");
    }
    assertThat(same(code("lda x; ldc 3; sto") + tree + code("wri")).output()).isEqualTo("6144\n");
    same(code("lda x; ldc " + (1L << 55) + "; sto") + tree + code("wri"));
  }

  @Test
  void runsAHugeTable() throws Exception {
    int arms = 20_000;
    String table = IntStream.range(0, arms).mapToObj(arm -> " A" + arm % 700).collect(joining());
    same(
        code("lda i; ldc -40; sto; lab Top; lod i; xjp -3 Next" + table)
            + times(700, arm -> "lab A" + arm + "; ldc " + arm + "; wri; ujp Next")
            + code(
                "lab Next; lda i; lod i; ldc 37; adi; stn; ldc " + (arms + 99) + "; les; tjp Top"));
  }

  @ParameterizedTest
  @ValueSource(ints = {32, 33, Verifier.MAX_PARAMETERS})
  void passesManyArguments(int count) throws Exception {
    String names = IntStream.range(0, count).mapToObj(i -> " p" + i).collect(joining());
    String arguments = code("mst") + times(count, i -> "lod x; ldc " + i + "; adi");
    same(
        code("ent f" + names + "; ldc 0")
            + times(count, i -> "ldc 3; mpw; lod p" + i + "; adw")
            + code("ret; .end")
            + arguments
            + code("cup f; wri")
            + arguments
            + code("ldp f; cip " + count + " 1; wri"));
  }

  @Test
  void hasRoomForManyVariablesAndADeepOperandStack() throws Exception {
    same(times(9000, i -> "lda v" + i + "; ldc " + i + "; sto") + times(9000, i -> "lod v" + i));
    same(
        code("ent f")
            + times(900, i -> ".local v" + i + " int64")
            + times(900, i -> "lod v" + i + "; wri; lda v" + i + "; ldc 1; sto")
            + code("ret; .end; mst; cup f; mst; cup f"));
  }

  @Test
  void followsLongChainsOfStaticLinks() throws Exception {
    int levels = 12;
    same(
        code(
                "ent p0 n; .result int64; lod n; fjp Zero; mst; cup p1; ret; lab Zero; ldc 0; ret;"
                    + " .end")
            + times(
                levels,
                i ->
                    "ent p"
                        + (i + 1)
                        + "; .in p"
                        + i
                        + "; .result int64; mst; "
                        + (i + 1 < levels ? "cup p" + (i + 2) : "lod n; ldc 1; sbi; cup p0")
                        + "; lod n; adi; ret; .end")
            + code("mst; ldc 5; cup p0; wri"));
  }

  @Test
  void laterModulesSeeEarlierGlobalsProceduresAndClosures() throws Exception {
    String imports =
        code(".extern n int64; .extern x real; .extern kept int64; ent bump; .imported; .end");
    Run run =
        same(
            code(
                ".global x real; ent bump; lda n; lod n; ldc 1; adi; sto; ldc 60; lod n; ldc 9;"
                    + " sbi; dvi; wri; ret; .end; lda x; ldc 2.5; sto; lda kept; ldp bump; sto;"
                    + " mst; cup bump; ldc 7; csp halt"),
            imports
                + code(
                    "mst; cup bump; lod n; wri; lda n; ldc 6; sto; mst; lod kept; cip 0 0; lda"
                        + " fresh; ldc 4; sto; ldc 0; ind 0"),
            imports
                + code(
                    ".extern fresh int64; lod fresh; wri; lod x; trc; wri; lab Again; mst; cup"
                        + " bump; ujp Again"));
    assertThat(run.globals()).containsEntry("n", 9L).containsEntry("fresh", 4L);
  }

  @Test
  void aForgedStaticLinkEndsInATrap() throws Exception {
    String module =
        code(
            "ent outer n; mst; ldp inner; ldc "
                + (-9999L << 32)
                + "; adw; cip 0 0; ret; .end; ent inner; .in"
                + " outer; lod n; wri; ret; .end; mst; ldc 0; cup outer");
    Outcome outcome = run(compiled(), module).outcomes().get(0);
    assertThat(outcome.fault().message()).contains("outside the machine's memory");
    assertThat(outcome.fault().depth()).isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"lod n", "lda n"})
  void recursionKeepsToTheMemoryLimit(String argument) throws Exception {
    Fault fault =
        run(
                compiled().memory(1 << 20),
                code("ent f n; mst; " + argument + "; cup f; ret; .end; mst; ldc 0; cup f"))
            .outcomes()
            .get(0)
            .fault();
    assertThat(fault.message())
        .isEqualTo(
            "stack overflow: out of memory: the program needs more than the memory limit of 1 MB");
    assertThat(fault.depth()).isBetween(30_000, (1 << 20) / 8 / 3);
  }

  @Test
  void recursionStopsAtTheGreatestDepth() throws Exception {
    Run run =
        run(
            compiled(),
            code("ent f; lda n; lod n; ldc 1; adi; sto; mst; cup f; ret; .end; mst; cup f"));
    assertThat(run.outcomes().get(0).fault().depth()).isEqualTo(FrameStack.MAX_DEPTH);
    assertThat(run.globals()).containsEntry("n", FrameStack.MAX_DEPTH - 1L);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lab L; ujp L",
        "lab A; lda j; ldc 0; sto; lab B; lda s; lod s; lod j; mpw; lod i; xor; sto; lda j; lod j;"
            + " ldc 1; adw; stn; ldc 1000000; les; tjp B; lda i; lod i; ldc 1; adw; stn; ldc"
            + " 1000000000000; les; tjp A",
        "ent f n; lod n; fjp E; mst; lod n; ldc 1; sbi; cup f; mst; lod n; ldc 1; sbi; cup f; lab"
            + " E; ret; .end; mst; ldc 99; cup f",
        "ent f; gto main L; .end; lab L; mst; cup f"
      })
  void anEndlessProgramCanBeStopped(String program) throws Exception {
    Outcome timed =
        run(compiled().timeout(Duration.ofMillis(100)), code(program)).outcomes().get(0);
    assertThat(timed.fault().message()).contains("time limit");
    try (Machine machine = new Machine(compiled())) {
      // Late enough for HotSpot to have compiled the loop.
      CompletableFuture<Void> stopper =
          CompletableFuture.runAsync(
              machine::interrupt, CompletableFuture.delayedExecutor(400, TimeUnit.MILLISECONDS));
      assertThat(machine.run(Assembler.assemble("test.pcode", code(program))).fault().message())
          .isEqualTo("interrupted");
      stopper.join();
      assertThat(machine.run(Assembler.assemble("test.pcode", "ldc 5")).stack())
          .containsExactly(5L);
    }
  }
}
