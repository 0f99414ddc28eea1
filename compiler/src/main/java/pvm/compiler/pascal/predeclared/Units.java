package pvm.compiler.pascal.predeclared;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pvm.compiler.pascal.bound.Bound;
import pvm.compiler.pascal.bound.Symbol;
import pvm.compiler.pascal.check.Environment;
import pvm.compiler.pascal.check.Scope;
import pvm.compiler.pascal.syntax.Dialect;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.RealType;
import pvm.compiler.source.Span;

/** The library's units. Each is put together when a program first needs it. */
public final class Units implements Environment.Units {
  private static final List<String> ALL = List.of("crt", "sysutils", "math", "strutils", "dos");

  /** The names that ISO 7185 requires. Only these are known under it. */
  private static final String STANDARD =
      "integer real boolean char text true false maxint abs sqr sin cos exp ln sqrt arctan trunc"
          + " round ord chr succ pred odd eof eoln read readln write writeln page get put reset"
          + " rewrite new dispose pack unpack";

  private final Map<String, Symbol> system = new SystemUnit();
  private final Map<String, RoutineTable> made = new HashMap<>();

  /** The names that a program of a dialect starts with. */
  public Scope base(Dialect dialect) {
    boolean standard = dialect.has(Dialect.Trait.STANDARD_ONLY);
    Scope scope = new Scope(standard ? null : Scope.over(system));
    if (!standard) {
      scope.define("system", new Symbol.Unit(system));
    } else {
      for (String name : STANDARD.split(" ", -1)) {
        scope.define(name, requireNonNull(system.get(name)));
      }
    }
    if (dialect.has(Dialect.Trait.SHORT_INTEGER)) {
      scope.define("integer", new Symbol.TypeName(OrdinalType.SMALLINT));
      scope.define("maxint", new Symbol.Constant(Bound.integer(Short.MAX_VALUE, Span.NOWHERE)));
    }
    if (dialect.has(Dialect.Trait.SHORT_REAL)) {
      scope.define("real", new Symbol.TypeName(RealType.SHORT));
    }
    if (dialect.has(Dialect.Trait.WEB_FILES)) {
      RoutineTable files = new RoutineTable();
      WebFileHandling.define(files);
      scope.defineAll(files.names);
    }
    return scope;
  }

  @Override
  public List<String> all() {
    return ALL;
  }

  @Override
  public @Nullable Map<String, Symbol> namesIn(String unit) {
    if (unit.equals("system")) {
      return system;
    }
    if (!made.containsKey(unit)) {
      RoutineTable table = new RoutineTable();
      switch (unit) {
        case "crt", "wincrt" -> CrtUnit.define(table);
        case "sysutils" -> SysUtilsUnit.define(table);
        case "math" -> MathUnit.define(table);
        case "strutils" -> StrUtilsUnit.define(table);
        case "dos" -> Clock.defineDos(table);
        default -> {
          return null;
        }
      }
      made.put(unit, table);
    }
    return made.get(unit).names;
  }
}
