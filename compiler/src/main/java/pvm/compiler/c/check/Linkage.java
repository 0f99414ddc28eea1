package pvm.compiler.c.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pvm.compiler.c.bound.Symbol;
import pvm.compiler.c.syntax.Stmt;
import pvm.compiler.message.CMessage;
import pvm.compiler.source.Diagnostics;
import pvm.compiler.source.Span;

/** The functions and globals of one source. All declarations of one of them share its symbol. */
final class Linkage {
  /** The functions that the source defines and whose headings are still to be checked. */
  final Map<String, Stmt.Definition> comingDefinitions = new HashMap<>();

  final Map<String, Symbol> symbols = new LinkedHashMap<>();

  /** The globals that a fragment has made just by naming them. */
  final List<Symbol.Variable> undeclared = new ArrayList<>();

  /** The globals that have had only {@code extern} declarations so far. */
  final Set<Symbol.Variable> undefined = new HashSet<>();

  final Set<Symbol.Variable> initialized = new HashSet<>();

  private final Map<Symbol.Variable, Span> firstUses = new HashMap<>();

  void noteUse(Symbol.Variable variable, Span span) {
    if (undefined.contains(variable)) {
      firstUses.putIfAbsent(variable, span);
    }
  }

  /** Reports the globals that are used, but which the whole source has not defined. */
  void checkExterns(Diagnostics diagnostics) {
    for (Symbol symbol : symbols.values()) {
      if (symbol instanceof Symbol.Variable variable
          && undefined.contains(variable)
          && firstUses.containsKey(variable)) {
        diagnostics.error(firstUses.get(variable), CMessage.UNDEFINED_VARIABLE, variable.name);
      }
    }
  }
}
