package pvm.benchmarks.jmh;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import pvm.benchmarks.program.Problem;
import pvm.benchmarks.program.Subject;
import pvm.benchmarks.study.Variant;
import pvm.machine.dispatch.SwitchEngine;
import pvm.machine.engine.Executor;
import pvm.machine.engine.MachineState;
import pvm.machine.slot.Technique;

/** One run of a program on one variant, from a new machine to the end of its output. */
@State(Scope.Benchmark)
public class DispatchBenchmark {
  /** The file in a subject's folder that holds the output of the reference engine. */
  public static final String EXPECTED = "program.out";

  @Param("SWITCH")
  public String variant = "";

  /** The {@link Technique} that the switch engine does without, if any. */
  @Param("")
  public String omitted = "";

  /** The folder of a saved {@link Subject}. */
  @Param("")
  public String folder = "";

  private @Nullable Subject subject;

  @Setup
  public void check() throws IOException {
    subject = Subject.load(Path.of(folder));
    if (!run().equals(Files.readString(Path.of(folder, EXPECTED), ISO_8859_1))) {
      throw new Problem("the output of " + variant + " is not that of the reference engine");
    }
  }

  @Benchmark
  public String run() {
    return requireNonNull(subject).run(this::executor, Path.of(folder));
  }

  private Executor executor(MachineState state) {
    return omitted.isEmpty()
        ? Variant.valueOf(variant).executor(state)
        : new SwitchEngine(state, Technique.valueOf(omitted));
  }
}
