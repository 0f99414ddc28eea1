package pvm.compiler;

import java.nio.charset.Charset;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pvm.compiler.codegen.CodeGenerator;
import pvm.compiler.frontend.FrontEnd;
import pvm.compiler.frontend.Options;
import pvm.compiler.message.SourceMessage;
import pvm.compiler.source.CompileException;
import pvm.compiler.source.Diagnostics;
import pvm.compiler.source.SourceFile;
import pvm.compiler.source.Span;
import pvm.compiler.tac.code.TacProgram;
import pvm.compiler.tac.expand.Expander;
import pvm.compiler.tac.expand.Expansion;
import pvm.compiler.tac.read.TacReader;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.ProcedureSymbol;
import pvm.compiler.tree.Program;
import pvm.compiler.tree.ProgramBuilder;
import pvm.compiler.tree.Statement;
import pvm.pcode.routine.ProcessRoutine;
import pvm.pcode.syntax.SyntaxException;
import pvm.pcode.text.Assembler;
import pvm.pcode.text.AssemblyException;

/**
 * Internal: a series of compilations for one machine. Each fragment sees what the kept ones of its
 * language have declared.
 */
public final class Session {
  private final Options options;
  private final ProgramBuilder builder = new ProgramBuilder();
  private final Map<Language, FrontEnd> frontEnds = new EnumMap<>(Language.class);

  public Session(Options options) {
    this.options = options;
  }

  /** The front end for a language, or null if the language has no tree. */
  public @Nullable FrontEnd frontEnd(Language language) {
    FrontEnd frontEnd =
        frontEnds.containsKey(language)
            ? frontEnds.get(language)
            : language.frontEnd(builder, options);
    if (frontEnd != null) {
      frontEnds.put(language, frontEnd);
    }
    return frontEnd;
  }

  public Compilation program(SourceFile source, Language language) throws CompileException {
    return DeepStack.run(() -> compile(source, language, false));
  }

  /** Compiles a fragment. Call {@link FrontEnd#keep} once its module is in the machine. */
  public Compilation fragment(SourceFile source, Language language) throws CompileException {
    return DeepStack.run(() -> compile(source, language, true));
  }

  private Compilation compile(SourceFile source, Language language, boolean fragment)
      throws CompileException {
    Diagnostics diagnostics = new Diagnostics(source);
    try {
      if (source.text().length() > SourceFile.MAX_BYTES) {
        throw diagnostics.fatal(
            new Span(0, 0), SourceMessage.SOURCE_TOO_LARGE, SourceFile.MAX_BYTES >> 20);
      }
      FrontEnd frontEnd = frontEnd(language);
      if (frontEnd == null) {
        return language == Language.TAC ? readThreeAddressCode(diagnostics) : assemble(diagnostics);
      }
      Program tree = fragment ? frontEnd.fragment(diagnostics) : frontEnd.program(diagnostics);
      if (diagnostics.hasErrors()) {
        throw diagnostics.toException();
      }
      Charset codePage = source.codePage();
      if (codePage != null) {
        convertConsole(tree.main(), codePage);
      }
      return new Compilation(CodeGenerator.generate(tree), tree, diagnostics.all());
    } catch (Diagnostics.GiveUp e) {
      throw diagnostics.toException();
    }
  }

  /** The code asks for the conversion itself, so that a container needs no option to run. */
  private static void convertConsole(ProcedureSymbol main, Charset codePage) {
    Expression call = Expressions.call(ProcessRoutine.CODE_PAGE, Expressions.text(codePage.name()));
    main.setBody(new Statement.Block(List.of(new Statement.Evaluate(call, 1), main.body())));
  }

  private Compilation readThreeAddressCode(Diagnostics diagnostics) throws CompileException {
    TacProgram program = TacReader.read(diagnostics, options.unchecked());
    return new Compilation(
        Expander.expand(program, Expansion.TREE), null, program, diagnostics.all());
  }

  private static Compilation assemble(Diagnostics diagnostics) throws CompileException {
    SourceFile source = diagnostics.source();
    try {
      return new Compilation(Assembler.assemble(source.name(), source.text()), null, List.of());
    } catch (AssemblyException e) {
      for (SyntaxException fault : e.faults()) {
        diagnostics.error(fault);
      }
      throw diagnostics.toException();
    }
  }
}
