package pvm.benchmarks.jmh;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import pvm.benchmarks.program.Problem;
import pvm.benchmarks.program.Subject;
import pvm.compiler.Language;
import pvm.compiler.SourceCompiler;
import pvm.compiler.source.CompileException;
import pvm.machine.Machine;
import pvm.machine.Outcome;
import pvm.machine.Settings;
import pvm.machine.dispatch.SwitchEngine;
import pvm.pcode.InvalidModuleException;
import pvm.pcode.PcodeModule;
import pvm.pcode.container.Container;
import pvm.pcode.verify.VerifiedModule;
import pvm.pcode.verify.Verifier;

/** Compiling a long Pascal program, and loading its container. */
@State(Scope.Benchmark)
public class CompileBenchmark {
  /** Twenty lines. It is repeated with another number for the # each time. */
  private static final String FUNCTION =
      """
      function step#(var row: table; limit: integer): integer;
      var
        i, total: integer;
        mean: real;
      begin
        { Fill the row, and add up its odd members. }
        total := 0;
        for i := 1 to limit do
        begin
          row[i].key := (i * 7 + #) mod 10;
          if odd(row[i].key) and (total < 1000) then
            total := total + row[i].key
          else
            row[i].weight := row[i].key / 2
        end;
        mean := total / limit;
        if mean > 10 then
          writeln('step # has the mean ', mean:0:2);
        step# := total
      end;
      """;

  public static final int LINES_EACH = 20;

  /** The odd ones among the ten digits, which every function adds up in some order. */
  private static final int TOTAL = 1 + 3 + 5 + 7 + 9;

  @Param({"10000", "100000"})
  public int lines;

  private String source = "";
  private byte[] container = new byte[0];

  @Setup
  public void check() throws CompileException {
    int functions = lines / LINES_EACH;
    source =
        "program long; type table = array[1..10] of record key: integer; weight: real end; var row:"
            + " table;\n"
            + IntStream.rangeClosed(1, functions)
                .mapToObj(i -> FUNCTION.replace("#", Integer.toString(i)))
                .collect(Collectors.joining())
            + "begin writeln(step"
            + functions
            + "(row, 10)) end.\n";
    PcodeModule module = compile();
    container = Container.write(module);
    if (!new Subject("long.pas", module, new byte[0])
        .run(SwitchEngine::new, Path.of(""))
        .equals(TOTAL + "\n")) {
      throw new Problem("the long program does not print " + TOTAL);
    }
  }

  /** From source text to a module. */
  @Benchmark
  public PcodeModule compile() throws CompileException {
    return SourceCompiler.compile("long.pas", source, Language.PASCAL);
  }

  /** From the bytes of a container to a verified module. */
  @Benchmark
  public VerifiedModule verify() throws InvalidModuleException {
    return Verifier.verify(Container.read(container));
  }

  /** The same, and on to the end of a run on the switch engine, which first encodes all of it. */
  @Benchmark
  public Outcome load() throws InvalidModuleException {
    try (Machine machine = new Machine(new Settings())) {
      return machine.run(Container.read(container));
    }
  }
}
