package pvm.compiler.tac.read;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import pvm.compiler.message.TacMessage;
import pvm.compiler.source.Diagnostics;
import pvm.compiler.tac.code.Address;
import pvm.pcode.PcodeModule;
import pvm.pcode.Procedure;
import pvm.pcode.Variable;
import pvm.pcode.message.NotationMessage;
import pvm.pcode.syntax.LineScanner;
import pvm.pcode.syntax.Names;
import pvm.pcode.syntax.Quoting;
import pvm.pcode.syntax.SyntaxException;
import pvm.pcode.type.Type;
import pvm.pcode.type.TypeParser;
import pvm.pcode.verify.Verifier;

/** Reads the directives, entries and labels, which instructions may use before they stand. */
final class Declarations {
  final TypeParser types = new TypeParser();
  final Scope globals = new Scope(Address.Name.GLOBAL, List.of());
  final List<Scope> scopes = new ArrayList<>();
  final Map<String, Scope> procedures = new LinkedHashMap<>();

  /** The globals from this one on were not declared, but came to be by their use. */
  final int firstUndeclared;

  boolean wrapping;
  boolean ieee;

  private static final List<String> PROCEDURE_DIRECTIVES =
      List.of(".program", ".in", ".imported", ".local", ".param", ".result", ".line");

  private final Diagnostics diagnostics;
  private String sourceFile;
  private String language = "tac";

  /** Reads something from a line. */
  interface Reading {
    void read(LineScanner in) throws SyntaxException;
  }

  Declarations(Outline outline, Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
    this.sourceFile = diagnostics.source().name();
    List<Line> lines = outline.declarations;
    if (lines.stream()
        .filter(line -> line.is(".record"))
        .allMatch(line -> attempt(line, types::declare))) {
      for (Line line : lines) {
        attempt(line, in -> programDirective(line, in));
      }
    }
    firstUndeclared = globals.variables.size();
    for (List<Line> body : outline.bodies) {
      Scope scope = new Scope(scopes.size(), body);
      scopes.add(scope);
      for (Line line : body) {
        if (line.isDirective() || line.is("entry")) {
          attempt(line, in -> procedureDirective(line, in, scope));
        } else if (line.is("return")
            && scope.result == null
            && scope.number != PcodeModule.MAIN
            && !line.in().atEnd()) {
          scope.result = Type.Scalar.INT64;
        }
      }
      numberLabels(scope, outline);
    }
    Names names = new Names();
    procedures.keySet().forEach(names::unique);
    Scope main = scopes.get(PcodeModule.MAIN);
    main.name = names.unique(main.name);
  }

  /** Reads a line and reports any fault. Returns whether there was none. */
  boolean attempt(Line line, Reading reading) {
    try {
      reading.read(line.in());
      return true;
    } catch (SyntaxException fault) {
      Outline.report(fault, diagnostics);
      return false;
    }
  }

  PcodeModule toModule() {
    return new PcodeModule(
        sourceFile, language, globals.variables, scopes.stream().map(Scope::toProcedure).toList());
  }

  /** Whether the code of {@code inner} stands within {@code outer}, or is that of {@code outer}. */
  boolean isWithin(Scope inner, int outer) {
    int at = inner.number;
    while (at != outer && at != Procedure.TOP_LEVEL) {
      at = scopes.get(at).parent;
    }
    return at == outer;
  }

  Scope procedure(LineScanner in) throws SyntaxException {
    String name = in.name("the name of a procedure");
    Scope scope = procedures.get(name);
    if (scope == null) {
      throw in.unknown(NotationMessage.UNKNOWN_PROCEDURE, name, procedures.keySet());
    }
    return scope;
  }

  private void programDirective(Line line, LineScanner in) throws SyntaxException {
    switch (line.word()) {
      case ".source" -> sourceFile = Quoting.fromBytes(in.quoted('"'));
      case ".language" -> language = Quoting.fromBytes(in.quoted('"'));
      case ".record" -> types.define(in);
      case ".unchecked" -> wrapping = true;
      case ".ieee" -> ieee = true;
      default -> variable(in, globals, line.is(".extern"));
    }
    in.expectEnd();
  }

  private void procedureDirective(Line line, LineScanner in, Scope scope) throws SyntaxException {
    boolean inMain = scope.number == PcodeModule.MAIN;
    if (inMain
        ? line.is(".in") || line.is(".param") || line.is(".imported")
        : line.is(".program")) {
      throw in.errorAtLast(
          NotationMessage.MISPLACED_DIRECTIVE,
          line.word(),
          inMain ? "in a procedure" : "outside the procedures");
    }
    switch (line.word()) {
      case "entry" -> entry(in, scope);
      case ".program" -> scope.name = in.name("the name of the program");
      case ".in" -> nest(in, scope);
      case ".imported" -> scope.imported = true;
      case ".local" -> variable(in, scope, false);
      case ".result" -> scope.result = scalar(in);
      case ".param" -> {
        Address.Name parameter = scope.find(in.name("the name of a parameter"));
        if (parameter == null || parameter.index() >= scope.parameters) {
          throw in.errorAtLast(TacMessage.NO_SUCH_PARAMETER, scope.title());
        }
        scope.retype(parameter, scalar(in));
      }
      default ->
          throw in.unknown(
              NotationMessage.UNKNOWN_DIRECTIVE,
              line.word(),
              Stream.concat(Outline.PROGRAM_DIRECTIVES.stream(), PROCEDURE_DIRECTIVES.stream())
                  .toList());
    }
    in.expectEnd();
  }

  private void entry(LineScanner in, Scope scope) throws SyntaxException {
    scope.name = in.name("the name of a procedure");
    if (procedures.putIfAbsent(scope.name, scope) != null) {
      throw in.errorAtLast(NotationMessage.DUPLICATE_PROCEDURE, scope.name);
    }
    boolean parenthesised = in.accept("(");
    while (in.seesName()) {
      scope.add(new Variable(newName(in, scope), Type.Scalar.INT64));
      if (++scope.parameters > Verifier.MAX_PARAMETERS) {
        throw in.errorAtLast(TacMessage.TOO_MANY_PARAMETERS, Verifier.MAX_PARAMETERS);
      }
      in.accept(",");
    }
    if (parenthesised) {
      in.expect(")");
    }
    in.accept(":");
  }

  private void nest(LineScanner in, Scope scope) throws SyntaxException {
    Scope parent = procedure(in);
    if (parent == scope || parent.depth + 1 >= Verifier.MAX_NESTING) {
      throw in.errorAtLast(
          parent == scope ? TacMessage.NESTED_IN_ITSELF : TacMessage.PROCEDURES_TOO_DEEP,
          Verifier.MAX_NESTING);
    }
    scope.parent = parent.number;
    scope.depth = parent.depth + 1;
  }

  private void variable(LineScanner in, Scope scope, boolean imported) throws SyntaxException {
    String name = newName(in, scope);
    Type type = Type.Scalar.INT64;
    if (!in.atEnd()) {
      type =
          in.seesName()
              ? types.type(in)
              : new Type.Array(0, in.integer(1, Type.MAX_CELLS) - 1, type);
    }
    if (type.cells() > Type.MAX_CELLS) {
      throw in.errorAtLast(TacMessage.VARIABLE_TOO_LARGE, name, Type.MAX_CELLS);
    }
    scope.add(new Variable(name, type, imported));
  }

  private Type scalar(LineScanner in) throws SyntaxException {
    Type type = in.atEnd() ? Type.Scalar.INT64 : types.type(in);
    if (type.isAggregate()) {
      throw in.errorAtLast(TacMessage.WIDE_PARAMETER);
    }
    return type;
  }

  private static String newName(LineScanner in, Scope scope) throws SyntaxException {
    String name = in.name("the name of a variable");
    if (scope.find(name) != null) {
      throw in.errorAtLast(NotationMessage.DECLARED_TWICE, name);
    }
    return name;
  }

  /** A label that is called L7 keeps its number, so that a listing shows it as it was written. */
  private void numberLabels(Scope scope, Outline outline) {
    List<String> unnumbered = new ArrayList<>();
    for (Line line : scope.lines) {
      String key = line.is(Line.LABEL) ? outline.labelOf(line) : "";
      boolean numbered = key.matches("l[1-9]\\d{0,8}");
      if (!key.isEmpty()
          && scope.labels.put(key, numbered ? Integer.parseInt(key.substring(1)) : 0) != null) {
        diagnostics.error(line.span(), TacMessage.DUPLICATE_LABEL, scope.title());
      } else if (!key.isEmpty() && !numbered) {
        unnumbered.add(key);
      }
    }
    Set<Integer> taken = new HashSet<>(scope.labels.values());
    int next = 1;
    for (String key : unnumbered) {
      while (taken.contains(next)) {
        next++;
      }
      scope.labels.put(key, next++);
    }
  }
}
