package pvm.compiler.c;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pvm.compiler.c.bound.BoundProgram;
import pvm.compiler.c.bound.Symbol;
import pvm.compiler.c.check.Scope;
import pvm.compiler.c.check.SourceChecker;
import pvm.compiler.c.lower.ProgramLowering;
import pvm.compiler.c.lower.Storage;
import pvm.compiler.c.parse.Parser;
import pvm.compiler.c.parse.Preprocessor;
import pvm.compiler.c.syntax.Stmt;
import pvm.compiler.c.type.Basic;
import pvm.compiler.c.type.CType;
import pvm.compiler.c.type.InferredTypes;
import pvm.compiler.c.type.Qualified;
import pvm.compiler.frontend.Options;
import pvm.compiler.frontend.ProbeCompiler;
import pvm.compiler.frontend.SourceKind;
import pvm.compiler.frontend.Surroundings;
import pvm.compiler.source.Diagnostics;
import pvm.compiler.source.Token;
import pvm.compiler.source.TokenStream;
import pvm.compiler.tree.ProcedureSymbol;
import pvm.compiler.tree.Program;
import pvm.compiler.tree.ProgramBuilder;
import pvm.pcode.type.Type;

/** Compiles fragments for a stopped program, with the macros and the file scope of its source. */
public final class CProbes implements ProbeCompiler {
  private final ProgramBuilder builder;
  private final Storage storage;
  private final Scope file;
  private final Map<String, List<Token>> macros;

  CProbes(ProgramBuilder builder, Storage storage, Scope file, Map<String, List<Token>> macros) {
    this.builder = builder;
    this.storage = storage;
    this.file = file;
    this.macros = macros;
  }

  /** For a module that has no source at hand. */
  public static ProbeCompiler withoutSource() {
    ProgramBuilder builder = new ProgramBuilder();
    return new CProbes(builder, new Storage(builder), Scope.library(), Map.of());
  }

  @Override
  public String value(String expression, Surroundings surroundings) {
    return new CSpelling(expression, surroundings).write();
  }

  @Override
  public String condition(String expression, Surroundings surroundings) {
    return "!!(" + value(expression, surroundings) + ")";
  }

  @Override
  public String assignment(String target, String expression, Surroundings surroundings) {
    return "(" + value(target, surroundings) + ") = (" + value(expression, surroundings) + ");";
  }

  @Override
  public @Nullable Program compile(Diagnostics diagnostics, Surroundings surroundings) {
    Scope scope = scopeOf(surroundings);
    TokenStream tokens =
        new TokenStream(new Preprocessor(diagnostics, new HashMap<>(macros)), diagnostics);
    List<Stmt> source = new Parser(tokens, scope.typeNames()).source(true);
    if (diagnostics.hasErrors()) {
      return null;
    }
    BoundProgram bound =
        new SourceChecker(scope, diagnostics, Options.DEFAULT, SourceKind.PROBE, true)
            .check(source);
    if (diagnostics.hasErrors()) {
      return null;
    }
    ProcedureSymbol start = builder.begin("$probe");
    ProgramLowering.lower(bound, start, diagnostics.source(), storage, Options.DEFAULT);
    return builder.finish(diagnostics.source(), "c", start);
  }

  /**
   * The variables get new symbols, since a probe reaches them in another way than the program does.
   */
  private Scope scopeOf(Surroundings surroundings) {
    Scope scope = new Scope(file);
    InferredTypes inferred = new InferredTypes();
    for (Type.Enumeration layout : surroundings.enumerations()) {
      for (Type.Enumeration.Member member : layout.members()) {
        if (!(file.find(member.name()) instanceof Symbol.Constant)) {
          scope.put(member.name(), new Symbol.Constant(Basic.INT, member.value()));
        }
      }
    }
    Map<String, CType> types = storage.declaredTypes();
    for (Surroundings.Visible visible : surroundings.variables()) {
      CType type = types.get(visible.key());
      // The length of a variable-length array lies in a hidden variable, which a probe does not
      // have.
      if (type == null || !type.isComplete() || type.involvesVariableLength()) {
        type = inferred.of(visible.layout());
      }
      Symbol.Variable variable =
          new Symbol.Variable(visible.name(), new Qualified(type, false), true);
      scope.put(visible.name(), variable);
      storage.put(variable, visible.place());
    }
    return scope;
  }
}
