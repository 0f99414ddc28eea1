package pvm.compiler.pascal.lower;

import java.util.ArrayList;
import java.util.List;
import pvm.compiler.pascal.bound.Access;
import pvm.compiler.pascal.bound.Step;
import pvm.compiler.pascal.syntax.Dialect;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.source.Span;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.ProcedureBuilder;
import pvm.compiler.tree.Statement;
import pvm.pcode.Opcode;
import pvm.pcode.routine.AuditRoutine;
import pvm.pcode.routine.DataRoutine;
import pvm.pcode.routine.SystemRoutine;
import pvm.pcode.type.Type;

/** Lowers {@code new} and {@code dispose}. */
final class HeapLowering {
  private final ProcedureBuilder procedure;
  private final RuntimeChecks checks;
  private final Variants variants;
  private final ExpressionLowering expressions;

  HeapLowering(
      ProcedureBuilder procedure,
      RuntimeChecks checks,
      Variants variants,
      ExpressionLowering expressions) {
    this.procedure = procedure;
    this.checks = checks;
    this.variants = variants;
    this.expressions = expressions;
  }

  Statement create(Step.New step) {
    Span span = step.span();
    List<Statement> effects = new ArrayList<>();
    Lowered pointer = expressions.variable(step.pointer(), Access.WRITE);
    Expression block =
        Expressions.call(
            SystemRoutine.NEW,
            pointer.type.layout(),
            Expressions.integer(step.target().layout().cells()));
    if (!step.variants().isEmpty()) {
      block = procedure.saved(block, effects, span);
      effects.addAll(
          variants.choose(Lowered.at(block, step.target(), span), step.variants(), true, span));
    }
    effects.add(procedure.store(pointer.place(), block, span));
    return new Statement.Block(effects);
  }

  Statement dispose(Step.Dispose step) {
    Span span = step.span();
    List<Statement> effects = new ArrayList<>();
    Expression address = expressions.code(step.pointer());
    PascalType target = step.target();
    if (target != null
        && (target.layout().isManaged() || checks.auditing() || !step.variants().isEmpty())) {
      address = procedure.saved(address, effects, span);
      finalise(Lowered.at(address, target, span), step.variants(), effects);
    }
    if (checks.has(Dialect.Trait.STANDARD_ERRORS)) {
      effects.add(procedure.call(span, SystemRoutine.DISPOSE, address));
    } else {
      // Free Pascal lets a program dispose of nil.
      Expression once = procedure.once(address, effects, span);
      effects.add(
          procedure.when(
              Expressions.compare(Opcode.NEQ, once, Expressions.NIL),
              procedure.call(span, SystemRoutine.DISPOSE, once),
              span));
    }
    return new Statement.Block(effects);
  }

  /** What has to be checked or let go before a variable ceases to exist. */
  private void finalise(Lowered variable, List<Step.Tagged> named, List<Statement> effects) {
    Span span = variable.span;
    Type layout = variable.type.layout();
    Expression address = variable.address();
    if (checks.auditing()) {
      effects.add(
          procedure.call(
              span, AuditRoutine.CHECK_CHOICES, address, Expressions.integer(named.size())));
    }
    effects.addAll(variants.choose(variable, named, false, span));
    if (layout.isManaged()) {
      effects.add(
          procedure.call(
              span,
              DataRoutine.RELEASE,
              Expressions.checkPointer(address),
              new Expression.Layout(layout)));
    }
    if (checks.auditing()) {
      effects.add(procedure.call(span, AuditRoutine.FORGET_CHOICES, address));
      effects.add(
          procedure.call(
              span,
              AuditRoutine.CHECK_UNPINNED,
              address,
              Expressions.integer(layout.cells()),
              Expressions.text(
                  "a variable is disposed while a var parameter or a with statement refers to"
                      + " it")));
    }
  }
}
