package pvm.benchmarks.jmh;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import pvm.benchmarks.program.Problem;
import pvm.compiler.Language;
import pvm.compiler.SourceCompiler;
import pvm.compiler.source.CompileException;
import pvm.machine.Engine;
import pvm.machine.Machine;
import pvm.machine.Settings;
import pvm.pcode.InvalidModuleException;
import pvm.pcode.PcodeModule;

/** A call of a function that adds 1, with its return and one turn of the loop around it. */
@State(Scope.Benchmark)
public class CallBenchmark {
  public static final int CALLS = 2_000_000;

  private static final String PROGRAM =
      """
      program calls;
      type operation = function(n: integer): integer;
      var count: integer; indirect: operation;

      function plain(n: integer): integer;
      begin plain := n + 1 end;

      function recursive(n: integer): integer;
      begin if n < 0 then recursive := recursive(0) else recursive := n + 1 end;

      procedure outer;
      var i, step: integer;
        function nested(n: integer): integer;
        begin nested := n + step end;
      begin
        step := 1; count := 0; indirect := @plain;
        for i := 1 to CALLS do count := CALL
      end;

      begin outer; writeln(count) end.
      """;

  /** What is called. With {@code none}, the loop does the addition itself. */
  @Param({"none", "plain", "recursive", "nested", "indirect"})
  public String function = "";

  @Param({"REFERENCE", "SWITCH"})
  public String engine = "";

  private @Nullable PcodeModule module;

  @Setup
  public void check() throws CompileException, InvalidModuleException {
    String source =
        PROGRAM
            .replace("CALLS", Integer.toString(CALLS))
            .replace("CALL", function.equals("none") ? "count + 1" : function + "(count)");
    module = SourceCompiler.compile("calls.pas", source, Language.PASCAL);
    if (!run().equals(CALLS + "\n")) {
      throw new Problem("the calls of " + function + " do not add up");
    }
  }

  @Benchmark
  @OperationsPerInvocation(CALLS)
  public String run() throws InvalidModuleException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Machine machine = new Machine(new Settings().engine(Engine.valueOf(engine)).output(out))) {
      machine.run(requireNonNull(module));
    }
    return out.toString(UTF_8);
  }
}
