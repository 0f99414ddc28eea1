package pvm.compiler.pascal;

import static java.util.Objects.requireNonNull;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pvm.compiler.frontend.Options;
import pvm.compiler.frontend.ProbeCompiler;
import pvm.compiler.frontend.SourceKind;
import pvm.compiler.frontend.Surroundings;
import pvm.compiler.message.PascalMessage;
import pvm.compiler.pascal.bound.Bound;
import pvm.compiler.pascal.bound.BoundProgram;
import pvm.compiler.pascal.bound.Symbol;
import pvm.compiler.pascal.check.CallRule;
import pvm.compiler.pascal.check.CallSite;
import pvm.compiler.pascal.check.Environment;
import pvm.compiler.pascal.check.ProgramChecker;
import pvm.compiler.pascal.check.RealArithmetic;
import pvm.compiler.pascal.check.Scope;
import pvm.compiler.pascal.lower.ProgramLowering;
import pvm.compiler.pascal.lower.RuntimeChecks;
import pvm.compiler.pascal.lower.Storage;
import pvm.compiler.pascal.predeclared.Units;
import pvm.compiler.pascal.syntax.Decl;
import pvm.compiler.pascal.syntax.Dialect;
import pvm.compiler.pascal.syntax.Directives;
import pvm.compiler.pascal.syntax.Parser;
import pvm.compiler.pascal.type.InferredTypes;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.PointerType;
import pvm.compiler.pascal.type.RealType;
import pvm.compiler.source.Diagnostics;
import pvm.compiler.source.SourceFile;
import pvm.compiler.source.Span;
import pvm.compiler.tree.Program;
import pvm.compiler.tree.ProgramBuilder;
import pvm.pcode.Opcode;
import pvm.pcode.Visibility;
import pvm.pcode.type.Type;

/** Compiles fragments for a stopped program, in the scope of the routine that it has stopped in. */
public final class PascalProbes implements ProbeCompiler {
  /** A function that only probes have: whether an ordinal, a real or a pointer is not zero. */
  static final String TRUTH = "_truth";

  private final Units units;
  private final Directives directives;
  private final Storage storage;
  private final Map<String, Symbol.Variable> variables;

  /** The scope of each of the program's procedures, by its name; none if there is no source. */
  private final Map<String, Scope> scopes;

  private PascalProbes(
      Units units, Directives directives, Storage storage, Map<String, Scope> scopes) {
    this.units = units;
    this.directives = directives;
    this.storage = storage;
    this.variables = storage.variablesByKey();
    this.scopes = scopes;
  }

  /** For a program that has no errors. */
  static ProbeCompiler withSource(SourceFile source, Options options) {
    Units units = new Units();
    Map<Symbol.@Nullable Subprogram, Scope> blocks = new HashMap<>();
    PascalProgram program =
        new PascalProgram(
            units,
            options,
            new Environment.Listener() {
              @Override
              public void opened(Symbol.@Nullable Subprogram routine, Scope scope) {
                blocks.put(routine, scope);
              }
            });
    String main = program.compile(new Diagnostics(source), new ProgramBuilder()).main().name();
    Map<String, Scope> scopes = new HashMap<>();
    scopes.put(main, requireNonNull(blocks.get(null)));
    program
        .storage
        .procedureNames()
        .forEach((routine, name) -> scopes.put(name, requireNonNull(blocks.get(routine))));
    return new PascalProbes(units, program.directives, program.storage, scopes);
  }

  /**
   * For a module that has no source at hand, or whose language has too few types to look at it
   * with.
   */
  public static ProbeCompiler withoutSource(Options options) {
    return new PascalProbes(
        new Units(), new Directives(options), new Storage(new ProgramBuilder()), Map.of());
  }

  @Override
  public String value(String expression, Surroundings surroundings) {
    return new PascalSpelling(expression, surroundings).write();
  }

  @Override
  public String condition(String expression, Surroundings surroundings) {
    return TRUTH + "(" + value(expression, surroundings) + ")";
  }

  @Override
  public String assignment(String target, String expression, Surroundings surroundings) {
    return value(target, surroundings) + " := " + value(expression, surroundings) + ";";
  }

  @Override
  public boolean hidesVariable(String name, Visibility here) {
    Scope declared = scopes.get(here.procedure().name());
    Symbol symbol = declared == null ? null : declared.find(name);
    return symbol != null && !(symbol instanceof Symbol.Variable);
  }

  @Override
  public @Nullable Program compile(Diagnostics diagnostics, Surroundings surroundings) {
    Set<Dialect.Trait> traits = EnumSet.noneOf(Dialect.Trait.class);
    if (scopes.isEmpty()) {
      traits.add(Dialect.Trait.ANY_INDEX);
    }
    if (!surroundings.here().module().language().equals("pascal")) {
      traits.add(Dialect.Trait.WHOLE_DIVISION);
    }
    Directives own = directives.forProbe(traits);
    Decl.Unit unit = new Parser(diagnostics, own).fragment();
    Environment environment =
        new Environment(
            scopeOf(surroundings, own), units, own, position -> false, Environment.Listener.NONE);
    BoundProgram bound =
        new ProgramChecker(environment, diagnostics, unit, SourceKind.PROBE).check();
    if (diagnostics.hasErrors()) {
      return null;
    }
    storage.addressed.clear();
    Program program =
        ProgramLowering.lower(bound, diagnostics.source(), new RuntimeChecks(own, false), storage);
    if (!storage.addressed.isEmpty()) {
      diagnostics.error(Span.NOWHERE, PascalMessage.ADDRESS_OF_BITS);
    }
    return program;
  }

  /**
   * The variables get new places, since a probe reaches them in another way than the program does.
   */
  private Scope scopeOf(Surroundings surroundings, Directives own) {
    Scope declared = scopes.get(surroundings.here().procedure().name());
    Scope scope = new Scope(declared != null ? declared : units.base(own.dialect()));
    InferredTypes inferred = new InferredTypes();
    for (Type.Enumeration layout :
        declared != null ? Set.<Type.Enumeration>of() : surroundings.enumerations()) {
      for (Type.Enumeration.Member member : layout.members()) {
        scope.define(
            member.name(),
            new Symbol.Constant(
                new Bound.Constant(member.value(), inferred.of(layout), Span.NOWHERE)));
      }
    }

    for (Surroundings.Visible visible : surroundings.variables()) {
      if (!hidesVariable(visible.name(), surroundings.here())) {
        Symbol.Variable original = variables.get(visible.key());
        if (original != null) { // The bounds of a conformant array are found by their own symbols.
          storage.put(original, visible);
        }
        Symbol.Variable variable =
            new Symbol.Variable(
                visible.name(),
                original != null ? original.type : inferred.of(visible.layout()),
                Symbol.Variable.Kind.DECLARED,
                null);
        scope.define(visible.name(), variable);
        storage.put(variable, visible);
      }
    }
    scope.define(TRUTH, (CallRule) PascalProbes::truth);
    return scope;
  }

  private static Bound truth(CallSite call) {
    Bound value = call.takes(1).value(0);
    PascalType type = value.type();
    if (type instanceof RealType) {
      return call.compare(Opcode.NER, RealArithmetic.real(value), call.fraction(0));
    }
    if (!(type instanceof OrdinalType || type instanceof PointerType)) {
      throw call.context.error(value.span(), PascalMessage.CONDITION_TYPE, type);
    }
    return call.compare(Opcode.NEQ, value, call.whole(0));
  }
}
