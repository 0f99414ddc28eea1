package pvm.cli.debug;

import pvm.cli.io.Refusal;
import pvm.compiler.Probes;
import pvm.compiler.source.CompileException;
import pvm.compiler.source.Diagnostic;
import pvm.pcode.Operand;
import pvm.pcode.Probe;
import pvm.pcode.Procedure;
import pvm.pcode.Visibility;
import pvm.pcode.syntax.Names;

/**
 * Has the expressions of commands compiled. What the compiler finds wrong is refused in one line.
 */
final class Queries {
  private static final int LONGEST = 2000;

  private interface Compilation {
    Probe run() throws CompileException;
  }

  private final Probes probes;

  Queries(Probes probes) {
    this.probes = probes;
  }

  Query value(String expression, Visibility here) {
    Operand.VariableRef variable = probes.variable(expression, here);
    return variable != null
        ? new Query.Whole(here.module(), variable, here.variable(variable))
        : compiled(expression, here, () -> probes.value(expression, here));
  }

  Query condition(String expression, Visibility here) {
    return compiled(expression, here, () -> probes.condition(expression, here));
  }

  Query.Compiled assignment(String target, String expression, Visibility here) {
    return compiled(target + expression, here, () -> probes.assignment(target, expression, here));
  }

  private static Query.Compiled compiled(String text, Visibility here, Compilation compilation) {
    if (text.length() > LONGEST) {
      throw new Refusal("the expression is too long");
    }
    try {
      Probe probe = compilation.run();
      for (Procedure called : probe.module().procedures()) {
        if (called.parent() != Procedure.TOP_LEVEL) {
          throw new Refusal(
              "the debugger cannot call '"
                  + Names.display(called.name())
                  + "', which is nested in another routine");
        }
      }
      return new Query.Compiled(here.module(), probe);
    } catch (CompileException e) {
      Diagnostic first =
          e.diagnostics().stream().filter(Diagnostic::isError).findFirst().orElseThrow();
      throw new Refusal(first.message() + (first.hint().isEmpty() ? "" : "; " + first.hint()));
    }
  }
}
