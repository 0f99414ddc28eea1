package pvm.compiler;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pvm.compiler.c.CProbes;
import pvm.compiler.codegen.CodeGenerator;
import pvm.compiler.frontend.FrontEnd;
import pvm.compiler.frontend.Options;
import pvm.compiler.frontend.ProbeCompiler;
import pvm.compiler.frontend.Surroundings;
import pvm.compiler.pascal.PascalProbes;
import pvm.compiler.source.CompileException;
import pvm.compiler.source.Diagnostics;
import pvm.compiler.source.SourceFile;
import pvm.compiler.tree.Program;
import pvm.pcode.Operand;
import pvm.pcode.PcodeModule;
import pvm.pcode.Probe;
import pvm.pcode.Variable;
import pvm.pcode.Visibility;

/** Internal: compiles a debugger's expressions for one program, by the rules of its language. */
public final class Probes {
  private final ProbeCompiler compiler;

  /**
   * Prepares for a module.
   *
   * @param frontEnd the one that has just compiled it, if any
   */
  public Probes(PcodeModule module, @Nullable FrontEnd frontEnd, Options options) {
    this.compiler = DeepStack.get(() -> choose(module, frontEnd, options));
  }

  private static ProbeCompiler choose(
      PcodeModule module, @Nullable FrontEnd frontEnd, Options options) {
    ProbeCompiler own = frontEnd == null ? null : frontEnd.probes();
    if (own != null) {
      return own;
    }
    // Of the languages, only Pascal has a type for everything that a module can declare.
    return module.language().equals("c")
        ? CProbes.withoutSource()
        : PascalProbes.withoutSource(options);
  }

  /** The variable that an expression is, if it is only the name of one. That needs no code. */
  public Operand.@Nullable VariableRef variable(String expression, Visibility here) {
    return compiler.hidesVariable(expression, here) ? null : here.find(expression);
  }

  public Probe value(String expression, Visibility here) throws CompileException {
    return compile(here, around -> compiler.value(expression, around));
  }

  /** Its value is 0 if the expression is false, zero or nil. */
  public Probe condition(String expression, Visibility here) throws CompileException {
    return compile(here, around -> compiler.condition(expression, around));
  }

  public Probe assignment(String target, String expression, Visibility here)
      throws CompileException {
    return compile(here, around -> compiler.assignment(target, expression, around));
  }

  private Probe compile(Visibility here, Function<Surroundings, String> fragment)
      throws CompileException {
    Surroundings around = new Surroundings(here);
    PcodeModule module = DeepStack.run(() -> compile(fragment.apply(around), around));
    Map<String, Operand.VariableRef> imports = new HashMap<>();
    for (Variable global : module.globals()) {
      if (global.imported()) {
        imports.put(global.name(), around.meaningOf(global.name()));
      }
    }
    return new Probe(module, imports);
  }

  private PcodeModule compile(String text, Surroundings around) throws CompileException {
    Diagnostics diagnostics = new Diagnostics(SourceFile.of("<expression>", text));
    try {
      Program tree = compiler.compile(diagnostics, around);
      if (tree != null && !diagnostics.hasErrors()) {
        return CodeGenerator.generate(tree);
      }
    } catch (Diagnostics.GiveUp e) { // The diagnostics say why.
    }
    throw diagnostics.toException();
  }
}
