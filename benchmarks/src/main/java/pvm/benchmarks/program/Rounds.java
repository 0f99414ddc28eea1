package pvm.benchmarks.program;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import pvm.machine.Engine;
import pvm.machine.Fault;
import pvm.machine.Machine;
import pvm.machine.Settings;
import pvm.machine.io.Halt;
import pvm.pcode.Instruction;
import pvm.pcode.InvalidModuleException;
import pvm.pcode.Opcode;
import pvm.pcode.Operand;
import pvm.pcode.PcodeModule;
import pvm.pcode.Procedure;

/**
 * Times an engine once it is warm. Each run of a module starts the jit engine afresh, so the main
 * program is made to start again whenever it ends, and its input, which it asks for once a round,
 * keeps the time. It runs in a JVM of its own, where no other program has shaped HotSpot's profile.
 */
public final class Rounds extends InputStream {
  private final byte[] input;
  private final int rounds;
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final List<Double> seconds = new ArrayList<>();
  private final Set<String> outputs = new HashSet<>();
  private boolean started;
  private long start;

  /** What the rounds printed, which was the same in each, and how long each took. */
  public record Result(String output, List<Double> seconds) {}

  private Rounds(byte[] input, int rounds) {
    this.input = input;
    this.rounds = rounds;
  }

  /**
   * Takes the folder of a {@link Subject}, an engine and a count. Prints a line of times, and the
   * output.
   */
  public static void main(String[] arguments) throws IOException, InvalidModuleException {
    Path folder = Path.of(arguments[0]);
    Result result =
        run(
            Subject.load(folder),
            Engine.valueOf(arguments[1]),
            Integer.parseInt(arguments[2]),
            folder);
    System.out.println(
        result.seconds().stream().map(String::valueOf).collect(Collectors.joining(" ")));
    System.out.print(result.output());
  }

  public static Result run(Subject subject, Engine engine, int rounds, Path folder)
      throws InvalidModuleException {
    Rounds clock = new Rounds(subject.input(), rounds);
    try (Machine machine =
        new Machine(
            new Settings()
                .engine(engine)
                .statementsBeforeJit(0)
                .input(clock)
                .output(clock.out)
                .filesWithin(folder))) {
      Fault fault = machine.run(endless(subject.module())).fault();
      if (fault != null) {
        throw new Problem(fault.describe());
      }
    }
    if (clock.outputs.size() != 1) {
      throw new Problem("the rounds differ; a workload must set each variable that it reads");
    }
    return new Result(clock.outputs.iterator().next(), clock.seconds);
  }

  private static PcodeModule endless(PcodeModule module) {
    Procedure main = module.main();
    Operand again = new Operand.Label(Integer.MAX_VALUE);
    Instruction jump = new Instruction(Opcode.UJP, again, 0);
    List<Instruction> code = new ArrayList<>(List.of(new Instruction(Opcode.LAB, again, 0)));
    main.code().forEach(each -> code.add(each.opcode() == Opcode.STP ? jump : each));
    code.add(jump);
    List<Procedure> procedures = new ArrayList<>(module.procedures());
    procedures.set(
        PcodeModule.MAIN,
        new Procedure(main.name(), main.parent(), 0, main.variables(), main.result(), code, false));
    return new PcodeModule(module.sourceFile(), module.language(), module.globals(), procedures);
  }

  @Override
  public int read(byte[] into, int offset, int length) {
    if (started) {
      seconds.add((System.nanoTime() - start) / 1e9);
      outputs.add(out.toString(ISO_8859_1));
      out.reset();
    }
    if (seconds.size() == rounds) {
      throw new Halt(0);
    }
    System.arraycopy(input, 0, into, offset, input.length);
    started = true;
    start = System.nanoTime();
    return input.length;
  }

  @Override
  public int read() {
    throw new UnsupportedOperationException("the machine reads blocks");
  }
}
