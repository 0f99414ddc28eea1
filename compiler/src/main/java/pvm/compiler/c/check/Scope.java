package pvm.compiler.c.check;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pvm.compiler.c.bound.Symbol;
import pvm.compiler.c.library.Headers;
import pvm.compiler.c.library.LibraryFunction;
import pvm.compiler.c.type.CType;
import pvm.compiler.c.type.Qualified;

/** The names of a block or of a file. The tags of structs and enums are names of their own kind. */
public final class Scope {
  private final @Nullable Scope parent;
  private final Map<String, Symbol> symbols = new LinkedHashMap<>();
  private final Map<String, CType> tags;

  public Scope(@Nullable Scope parent) {
    this(parent, new HashMap<>());
  }

  private Scope(@Nullable Scope parent, Map<String, CType> tags) {
    this.parent = parent;
    this.tags = tags;
  }

  /** The scope around every source, with all that the headers declare. */
  public static Scope library() {
    Scope library = new Scope(null);
    for (Map.Entry<String, LibraryFunction> entry : LibraryFunction.all().entrySet()) {
      library.put(entry.getKey(), new Symbol.Library(entry.getValue()));
    }
    for (Map.Entry<String, Headers.Constant> entry : Headers.constants().entrySet()) {
      library.put(
          entry.getKey(), new Symbol.Constant(entry.getValue().type(), entry.getValue().bits()));
    }
    for (Map.Entry<String, CType> entry : Headers.types().entrySet()) {
      library.put(entry.getKey(), new Symbol.Alias(new Qualified(entry.getValue(), false)));
    }
    return library;
  }

  /** A scope for a prototype's parameters. A struct that they name first is known after it too. */
  Scope forPrototype() {
    return new Scope(this, tags);
  }

  @Nullable Scope parent() {
    return parent;
  }

  public void put(String name, Symbol symbol) {
    symbols.remove(name);
    symbols.put(name, symbol);
  }

  void putTag(String tag, CType type) {
    tags.put(tag, type);
  }

  @Nullable Symbol own(String name) {
    return symbols.get(name);
  }

  @Nullable CType ownTag(String tag) {
    return tags.get(tag);
  }

  public @Nullable Symbol find(String name) {
    Symbol symbol = null;
    for (Scope scope = this; scope != null && symbol == null; scope = scope.parent) {
      symbol = scope.own(name);
    }
    return symbol;
  }

  @Nullable CType findTag(String tag) {
    CType type = null;
    for (Scope scope = this; scope != null && type == null; scope = scope.parent) {
      type = scope.ownTag(tag);
    }
    return type;
  }

  public Collection<Symbol> symbols() {
    return symbols.values();
  }

  /** The innermost names come first. */
  public Set<String> visibleNames() {
    Set<String> names = new LinkedHashSet<>();
    for (Scope scope = this; scope != null; scope = scope.parent) {
      names.addAll(scope.symbols.keySet());
    }
    return names;
  }

  /** Those of the visible names that are types. */
  public Set<String> typeNames() {
    Set<String> types = new HashSet<>();
    for (String name : visibleNames()) {
      if (find(name) instanceof Symbol.Alias) {
        types.add(name);
      }
    }
    return types;
  }

  /** Takes over the names of another scope, in place of its own. */
  public void adopt(Scope other) {
    for (Map.Entry<String, Symbol> entry : other.symbols.entrySet()) {
      put(entry.getKey(), entry.getValue());
    }
    tags.putAll(other.tags);
  }
}
