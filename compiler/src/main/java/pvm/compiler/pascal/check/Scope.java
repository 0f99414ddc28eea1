package pvm.compiler.pascal.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pvm.compiler.pascal.bound.Designator;
import pvm.compiler.pascal.bound.Symbol;
import pvm.compiler.pascal.type.RecordOf;

/** The names of one block, by their keys in lower case, and the scope around it. */
public final class Scope {
  private final @Nullable Scope outer;
  private final Map<String, Symbol> symbols;
  private final Map<String, String> spellings = new HashMap<>();

  /** The names that were used here with a meaning from outside. */
  private final Set<String> borrowed = new HashSet<>();

  private final Designator.@Nullable Placeholder openedRecord;

  public Scope(@Nullable Scope outer) {
    this(outer, null);
  }

  /** The scope of a with statement. */
  Scope(@Nullable Scope outer, Designator.@Nullable Placeholder record) {
    this(outer, record, new LinkedHashMap<>());
  }

  private Scope(
      @Nullable Scope outer, Designator.@Nullable Placeholder record, Map<String, Symbol> symbols) {
    this.outer = outer;
    this.openedRecord = record;
    this.symbols = symbols;
  }

  /** An outermost scope that looks its names up in a map, only as they are needed. */
  public static Scope over(Map<String, Symbol> names) {
    return new Scope(null, null, names);
  }

  public void define(String name, Symbol symbol) {
    String key = name.toLowerCase(Locale.ROOT);
    symbols.put(key, symbol);
    spellings.put(key, name);
  }

  public void defineAll(Map<String, Symbol> names) {
    symbols.putAll(names);
  }

  /** Takes over all names of another scope, in place of any that it has already. */
  public void absorb(Scope other) {
    symbols.keySet().removeAll(other.symbols.keySet());
    symbols.putAll(other.symbols);
    spellings.putAll(other.spellings);
  }

  /** The symbol in this scope itself. */
  @Nullable Symbol own(String key) {
    if (openedRecord == null) {
      return symbols.get(key);
    }
    RecordOf.Field field = ((RecordOf) openedRecord.type()).field(key);
    return field == null ? null : new Symbol.WithField(openedRecord, field);
  }

  public @Nullable Symbol find(String name) {
    return find(name.toLowerCase(Locale.ROOT), false);
  }

  /** Finds a name; with {@code note}, the scopes on the way remember that they borrowed it. */
  @Nullable Symbol find(String key, boolean note) {
    for (Scope scope = this; scope != null; scope = scope.outer) {
      Symbol symbol = scope.own(key);
      if (symbol != null) {
        return symbol;
      }
      if (note) {
        scope.borrowed.add(key);
      }
    }
    return null;
  }

  boolean hasBorrowed(String key) {
    return borrowed.contains(key);
  }

  @Nullable Scope outer() {
    return outer;
  }

  public Collection<Symbol> symbols() {
    return symbols.values();
  }

  /** Every name that can be used here, the nearest first. */
  public List<String> visibleNames() {
    List<String> names = new ArrayList<>();
    for (Scope scope = this; scope != null; scope = scope.outer) {
      names.addAll(
          scope.openedRecord == null
              ? List.of()
              : ((RecordOf) scope.openedRecord.type()).fieldNames());
      for (String key : scope.symbols.keySet()) {
        names.add(scope.spellings.getOrDefault(key, key));
      }
    }
    return names;
  }
}
