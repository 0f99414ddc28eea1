package pvm.compiler.pascal.check;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pvm.compiler.pascal.syntax.Decl;
import pvm.compiler.pascal.syntax.Dialect;
import pvm.compiler.pascal.syntax.Expr;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.source.Span;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.VariableSymbol;
import pvm.pcode.routine.ScreenRoutine;
import pvm.pcode.routine.SystemRoutine;
import pvm.pcode.type.Type;

/** Checks the declarations of a block, and enters their names in its scope. */
final class DeclarationChecker {
  private final Checker checker;

  /** The cells that the variables of each body, and the globals, have taken so far. */
  private final Map<Body, Long> cellsIn = new HashMap<>();

  DeclarationChecker(Checker checker) {
    this.checker = checker;
  }

  void declare(List<Decl> declarations) {
    for (Decl declaration : declarations) {
      if (declaration instanceof Decl.Variables variables) {
        variables(variables);
      } else if (declaration instanceof Decl.Routine routine) {
        new RoutineChecker(checker).declare(routine);
      } else if (declaration instanceof Decl.Constant constant) {
        constant(constant);
      } else if (declaration instanceof Decl.Types types) {
        checker.types.define(types.definitions());
      } else if (declaration instanceof Decl.Labels labels) {
        labels.labels().forEach(checker.body.labels::declare);
      } else if (declaration instanceof Decl.Uses uses) {
        uses.units().forEach(this::use);
      }
    }
    for (Symbol.Subprogram routine : checker.body.forwards) {
      if (!routine.hasBody) {
        Span span = routine.name.span();
        String message =
            "'" + routine.name.text() + "' is declared forward, but its body never comes";
        if (checker.fragment) {
          checker.diagnostics.unfinished(span, message, "");
        } else {
          checker.error(span, message);
        }
      }
    }
  }

  private void use(Expr.Name unit) {
    Environment.Units units = checker.environment.units();
    Map<String, Symbol> names = units.namesIn(unit.key());
    if (names == null) {
      String what =
          unit.key().equals("graph")
              ? "graphics (the unit graph) are"
              : "the unit '" + unit.text() + "' is";
      throw checker.diagnostics.fatal(
          unit.span(),
          what + " not supported",
          "there are " + String.join(", ", units.all()) + ", and no units of one's own");
    }
    Scope imported = requireNonNull(checker.globals.outer());
    imported.defineAll(names);
    imported.define(unit.key(), new Symbol.Unit(names));
    if (unit.key().equals("crt")) {
      checker.main.prologue.add(
          checker.evaluate(Expressions.call(ScreenRoutine.SCREEN_START), unit.span()));
    }
  }

  private void constant(Decl.Constant declaration) {
    if (declaration.type() != null) {
      PascalType type = checker.types.complete(declaration.type());
      Symbol.Variable variable = allocate(declaration.name(), type, checker.main);
      initialize(variable, declaration.value(), checker.main);
      checker.declare(declaration.name(), variable);
      return;
    }
    try {
      checker.declare(
          declaration.name(),
          new Symbol.Constant(checker.expressions.constant(declaration.value())));
    } catch (Mistake e) {
      checker.declare(declaration.name(), new Symbol.TypeName(PascalType.UNKNOWN));
    }
  }

  private void variables(Decl.Variables declaration) {
    PascalType type = checker.types.complete(declaration.type());
    for (Expr.Name name : declaration.names()) {
      Symbol.Variable variable = allocate(name, type, checker.body);
      variable.declaredIn = checker.body;
      if (declaration.initial() != null) {
        initialize(variable, declaration.initial(), checker.body);
      }
      if (checker.body == checker.main
          && checker.sanitizing()
          && checker.has(Dialect.Trait.UNDEFINED_GLOBALS)) {
        checker.main.prologue.add(
            checker.evaluate(
                Expressions.call(
                    SystemRoutine.UNSET,
                    Expressions.addressOf(variable.place),
                    Expressions.integer(type.layout().cells())),
                name.span()));
      }
      checker.declare(name, variable);
    }
  }

  /** Makes a variable of a body. Those of the main program are globals. */
  Symbol.Variable allocate(Expr.Name name, PascalType type, Body owner) {
    Type layout = type.layout();
    long total = cellsIn.getOrDefault(owner, 0L) + layout.cells();
    if (total > Type.MAX_CELLS) {
      checker.error(
          name.span(),
          "with '"
              + name.text()
              + "', the variables of this block need more than "
              + Type.MAX_CELLS
              + " cells");
    } else {
      cellsIn.put(owner, total);
    }
    VariableSymbol symbol =
        owner == checker.main
            ? checker.environment.builder().addGlobal(name.text(), layout)
            : owner.releasedAtExit(owner.code.addLocal(name.text(), layout));
    return new Symbol.Variable(type, new Expression.Name(symbol));
  }

  /** The value is stored when {@code owner} starts, so any temporaries must be that one's too. */
  private void initialize(Symbol.Variable variable, Expr value, Body owner) {
    Body current = checker.body;
    checker.body = owner;
    try {
      if (variable.type != PascalType.UNKNOWN) {
        new InitialValues(checker, owner.prologue)
            .store(Typed.variable(variable.place, variable.type, value.span()), value);
      }
    } catch (Mistake e) {
      checker.reportUnknownNames(value);
    } finally {
      checker.body = current;
    }
  }
}
