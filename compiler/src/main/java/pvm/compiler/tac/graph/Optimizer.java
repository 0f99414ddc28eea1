package pvm.compiler.tac.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pvm.compiler.tac.code.Address;
import pvm.compiler.tac.code.AliasAnalysis;
import pvm.compiler.tac.code.Lifetimes;
import pvm.compiler.tac.code.Quad;
import pvm.compiler.tac.code.TacProgram;
import pvm.compiler.tac.code.Temporaries;
import pvm.pcode.Operand;
import pvm.pcode.PcodeModule;

/**
 * Regenerates each basic block from its DAG: without common subexpressions, constant operations and
 * dead temporaries. An operation that can trap stays, even if nothing uses its value.
 */
public final class Optimizer {
  private final TacProgram program;
  private final AliasAnalysis aliasing;
  private final Temporaries temporaries;

  private Optimizer(TacProgram program) {
    this.program = program;
    this.aliasing = AliasAnalysis.of(program);
    this.temporaries = new Temporaries(program);
  }

  public static TacProgram optimize(TacProgram program) {
    Optimizer optimizer = new Optimizer(program);
    return new TacProgram(
        program.declarations(),
        IntStream.range(0, program.bodies().size()).mapToObj(optimizer::procedure).toList());
  }

  private List<Quad> procedure(int number) {
    Lifetimes lifetimes = new Lifetimes(program.body(number));
    Address lastValue = number == PcodeModule.MAIN ? program.lastValue() : null;
    Predicate<Address> isDispensable =
        address -> lifetimes.isLocal(address) && !address.equals(lastValue);
    // A temporary keeps its name where it can, so that the two listings are easy to compare.
    Function<@Nullable Address, Address> temporaryFor =
        old ->
            old != null && isDispensable.test(old) && lifetimes.isSetOnce(old)
                ? old
                : temporaries.fresh();
    List<Quad> body = new ArrayList<>();
    for (BasicBlock block : BasicBlock.partition(program.body(number))) {
      body.addAll(block.labels());
      for (Quad quad :
          new Regenerator(
                  DagBuilder.build(program, aliasing, block, true), isDispensable, temporaryFor)
              .regenerate()) {
        decide(quad).ifPresent(body::add);
      }
    }
    return body;
  }

  /** A jump that tests constants is always taken, or never. */
  private static Optional<Quad> decide(Quad quad) {
    if (quad.kind() != Quad.Kind.IF && quad.kind() != Quad.Kind.IF_FALSE) {
      return Optional.of(quad);
    }
    Operand.Constant truth =
        quad.operator() == null
            ? quad.argument(0).constant()
            : quad.operator().fold(quad.arguments(), Operand.NONE);
    if (truth == null) {
      return Optional.of(quad);
    }
    boolean taken = (truth.bits() != 0) == (quad.kind() == Quad.Kind.IF);
    return taken
        ? Optional.of(
            Quad.of(Quad.Kind.GOTO, null, List.of(), quad.line()).withDetail(quad.detail()))
        : Optional.empty();
  }
}
