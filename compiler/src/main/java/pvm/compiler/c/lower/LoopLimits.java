package pvm.compiler.c.lower;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.ProcedureSymbol;
import pvm.compiler.tree.Statement;
import pvm.compiler.tree.VariableSymbol;

/**
 * Computes the limit in {@code for (...; i < n - 1; ...)} once, as Pascal does, where nothing can
 * change it. That needs locals which the loop does not assign to and whose address nobody takes,
 * and the last is known only at the end of the function.
 */
final class LoopLimits {
  /** A loop whose limit it does not change itself. It is the last statement of {@code block}. */
  private record Candidate(
      List<Statement> block, Statement.While loop, Set<VariableSymbol> operands) {}

  private final ProcedureSymbol procedure;
  private final List<Candidate> candidates = new ArrayList<>();
  private final Set<VariableSymbol> addressed = new HashSet<>();
  private final Map<VariableSymbol, Integer> lastAssigned = new HashMap<>();
  private int lastLabel = -1;
  private int time;

  LoopLimits(ProcedureSymbol procedure) {
    this.procedure = procedure;
  }

  /** A moment in the lowering of the function, to tell what has happened since. */
  int now() {
    return ++time;
  }

  void noteAssignment(Expression target) {
    if (target instanceof Expression.Name name) {
      lastAssigned.put(name.variable(), time);
    }
  }

  void noteAddress(Expression place) {
    if (place instanceof Expression.Name name) {
      addressed.add(name.variable());
    }
  }

  /** A label that leads into a loop from outside would skip the computation. */
  void noteLabel() {
    lastLabel = time;
  }

  /** The code for a loop that was lowered since the moment {@code begun}. */
  Statement loop(Statement start, Statement.While loop, int begun) {
    List<Statement> block = new ArrayList<>(List.of(start, loop));
    Set<VariableSymbol> operands = new HashSet<>();
    if (!loop.step().isEmpty()
        && lastLabel < begun
        && loop.condition() instanceof Expression.Binary test
        && test.opcode().negated() != null
        && test.left() instanceof Expression.Name
        && !Expressions.isSimple(test.right())
        && isInvariant(test.right(), begun, operands)) {
      candidates.add(new Candidate(block, loop, operands));
    }
    return new Statement.Block(block);
  }

  /** Moves the limits out of their loops, once the whole function has been lowered. */
  void hoist() {
    for (Candidate candidate : candidates) {
      if (Collections.disjoint(addressed, candidate.operands())) {
        Statement.While loop = candidate.loop();
        Expression.Binary test = (Expression.Binary) loop.condition();
        Expression.Name limit =
            new Expression.Name(procedure.addLocal("$limit", test.right().type()));
        List<Statement> block = candidate.block();
        block.set(
            block.size() - 1,
            new Statement.Evaluate(new Expression.Assign(limit, test.right()), loop.line()));
        block.add(
            new Statement.While(
                Expressions.compare(test.opcode(), test.left(), limit),
                loop.body(),
                loop.step(),
                loop.exits(),
                loop.line()));
      }
    }
  }

  private boolean isInvariant(Expression code, int begun, Set<VariableSymbol> operands) {
    if (code instanceof Expression.Binary binary) {
      return isInvariant(binary.left(), begun, operands)
          && isInvariant(binary.right(), begun, operands);
    }
    if (code instanceof Expression.Unary unary) {
      return isInvariant(unary.value(), begun, operands);
    }
    if (code instanceof Expression.Name name) {
      operands.add(name.variable());
      return name.variable().owner() != null
          && lastAssigned.getOrDefault(name.variable(), -1) < begun;
    }
    return code instanceof Expression.Constant;
  }
}
