package pvm.compiler.c.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import pvm.compiler.c.syntax.Stmt;
import pvm.compiler.c.syntax.TypeName;
import pvm.compiler.c.type.Basic;
import pvm.compiler.c.type.CType;
import pvm.compiler.c.type.StructType;
import pvm.compiler.source.Token;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.ProcedureSymbol;
import pvm.compiler.tree.Statement;
import pvm.compiler.tree.VariableSymbol;
import pvm.pcode.type.Type;

/** Declares and defines functions. */
final class FunctionChecker {
  private final Unit unit;

  FunctionChecker(Unit unit) {
    this.unit = unit;
  }

  /**
   * A prototype. Unless this source defines the function, it may name one that is already there.
   */
  void declare(Token name, CType.Function type, boolean variadic) {
    String text = name.text();
    Symbol existing =
        unit.linked.containsKey(text) || unit.comingDefinitions.containsKey(text)
            ? null
            : requireNonNull(unit.file.parent()).find(text);
    if (existing instanceof Symbol.Library
        || (existing instanceof Symbol.Function kept
            && kept.defined
            && kept.type.agreesWith(type))) {
      enter(name, existing);
    } else {
      enter(name, link(name, type, variadic));
    }
  }

  /** Declares a function that is called before its definition, from the heading of that. */
  Symbol.Function declareEarly(Stmt.Definition definition) {
    String name = definition.name().text();
    Scope scope = unit.scope;
    unit.scope = unit.file;
    // The heading may call the function too, in the length of an array.
    unit.comingDefinitions.remove(name);
    try {
      return heading(definition);
    } finally {
      unit.comingDefinitions.put(name, definition);
      unit.scope = scope;
    }
  }

  ProcedureSymbol procedureOf(Symbol.Function function) {
    if (function.procedure == null) {
      CType result = function.type.result();
      function.procedure = unit.builder.addProcedure(function.name, null);
      function.procedure.setResult(result == Basic.VOID ? null : travelling(result));
    }
    return function.procedure;
  }

  void define(Stmt.Definition definition) {
    Token name = definition.name();
    Frame outer = unit.frame;
    try {
      Symbol.Function function = heading(definition);
      if (function.defined) {
        throw unit.reject(name.span(), "'" + name.text() + "' is already defined");
      }
      function.defined = true;
      unit.comingDefinitions.remove(name.text());
      CType result = function.type.result();
      if (result != Basic.VOID) {
        unit.types.requireComplete(result, name.span());
      }
      ProcedureSymbol procedure = procedureOf(function);
      unit.frame = new Frame(procedure, name.text(), result);
      unit.openScope();
      List<Statement> prologue = parameters(definition, function.type);
      procedure.setBody(new StatementChecker(unit).functionBody(prologue, definition));
    } catch (Rejection e) {
      unit.scope = unit.file;
      unit.comingDefinitions.remove(name.text());
      unit.file.put(name.text(), new Symbol.Faulty());
    } finally {
      unit.scope = unit.file;
      unit.frame = outer;
    }
  }

  private Symbol.Function heading(Stmt.Definition definition) {
    TypeName heading = definition.heading();
    if (heading.specifiers().storage().equals("typedef")) {
      throw unit.reject(definition.name().span(), "a typedef cannot have a body");
    }
    CType.Function type = (CType.Function) unit.types.resolve(heading, null).type();
    if (Sizes.involvesVariableLength(type.result())) {
      throw unit.reject(
          definition.name().span(),
          "in the result of a function, the length of an array must be a constant");
    }
    Symbol.Function function =
        link(definition.name(), type, requireNonNull(heading.declarator().parameters()).variadic());
    enter(definition.name(), function);
    return function;
  }

  private Symbol.Function link(Token name, CType.Function type, boolean variadic) {
    if (variadic) {
      throw unit.reject(
          name.span(), "functions with a variable number of arguments (...) are not supported");
    }
    unit.linked.putIfAbsent(name.text(), new Symbol.Function(name.text(), type));
    if (!(unit.linked.get(name.text()) instanceof Symbol.Function function)) {
      throw unit.reject(name.span(), "'" + name.text() + "' is already declared as a variable");
    }
    if (!function.type.agreesWith(type)) {
      throw unit.reject(
          name.span(),
          "'" + name.text() + "' is already declared with another type",
          "it was '" + function.type.declaring(name.text()) + "'");
    }
    function.type = type.prototype() ? type : function.type;
    return function;
  }

  private void enter(Token name, Symbol symbol) {
    if (unit.scope.own(name.text()) != symbol) {
      unit.declare(name, symbol);
    }
  }

  /**
   * Declares the parameters, and returns the code that copies structs and notes arrays' lengths.
   */
  private List<Statement> parameters(Stmt.Definition definition, CType.Function type) {
    Frame frame = unit.frame;
    if (type.result() instanceof StructType) {
      frame.resultAddress = frame.procedure.addParameter("$result", travelling(type.result()));
    }
    List<VariableSymbol> cells = new ArrayList<>();
    for (int i = 0; i < definition.parameters().size(); i++) {
      TypeName written = definition.parameters().get(i);
      Token name = written.declarator().name();
      CType parameter = type.parameters().get(i);
      unit.types.requireComplete(parameter, written.span());
      cells.add(
          frame.procedure.addParameter(
              name == null
                  ? "$unnamed"
                  : parameter instanceof StructType ? "$" + name.text() : name.text(),
              travelling(parameter)));
    }
    frame.cells = frame.procedure.parameterCount();
    List<Statement> prologue = new ArrayList<>();
    for (int i = 0; i < cells.size(); i++) {
      Token name = definition.parameters().get(i).declarator().name();
      if (name != null) {
        Qualified parameter = unit.types.parameter(definition.parameters().get(i), prologue);
        Expression.Place place = new Expression.Name(cells.get(i));
        if (parameter.type() instanceof StructType struct) {
          Expression.Place original = new Expression.Dereference(place, struct.layout());
          place = unit.allocate(name.text(), struct.layout(), false, name.span());
          prologue.add(unit.store(place, original, name.span()));
        }
        unit.declare(name, new Symbol.Variable(parameter, place));
      }
    }
    return prologue;
  }

  /** The type of the one cell in which a value is passed or returned. */
  private static Type travelling(CType type) {
    return type instanceof StructType ? new Type.Reference(type.layout()) : type.layout();
  }
}
