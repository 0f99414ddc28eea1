package pvm.compiler.pascal.predeclared;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import pvm.compiler.pascal.bound.Bound;
import pvm.compiler.pascal.bound.Invocation;
import pvm.compiler.pascal.bound.Symbol;
import pvm.compiler.pascal.bound.TextOperation;
import pvm.compiler.pascal.check.CallRule;
import pvm.compiler.pascal.check.CallSite;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.PointerType;
import pvm.compiler.pascal.type.RealType;
import pvm.compiler.source.Span;
import pvm.pcode.routine.Routine;
import pvm.pcode.type.Type;

/** The names of one unit, as its topics enter them. */
final class RoutineTable {
  final Map<String, Symbol> names = new LinkedHashMap<>();

  /** Enters one symbol under each of the names that spaces separate. */
  void define(String spellings, Symbol symbol) {
    for (String name : spellings.split(" ", -1)) {
      names.put(name, symbol);
    }
  }

  void type(String spellings, PascalType type) {
    define(spellings, new Symbol.TypeName(type));
  }

  void constant(String spellings, long value) {
    define(spellings, new Symbol.Constant(Bound.integer(value, Span.NOWHERE)));
  }

  void constant(String spellings, long value, OrdinalType type) {
    define(spellings, new Symbol.Constant(new Bound.Constant(value, type, Span.NOWHERE)));
  }

  void real(String spellings, double value, RealType type) {
    define(spellings, new Symbol.Constant(Bound.real(value, type, Span.NOWHERE)));
  }

  void text(String spellings, String value) {
    define(spellings, new Symbol.Constant(new TextOperation.Literal(value, Span.NOWHERE)));
  }

  /** An enumerated type and its values. */
  OrdinalType enumeration(String name, String... values) {
    List<Type.Enumeration.Member> members = new ArrayList<>();
    for (String value : values) {
      members.add(new Type.Enumeration.Member(value, members.size()));
    }
    OrdinalType type = OrdinalType.enumeration(new Type.Enumeration(members));
    type.christen(name);
    type(name.toLowerCase(Locale.ROOT), type);
    for (Type.Enumeration.Member member : members) {
      constant(member.name().toLowerCase(Locale.ROOT), member.value(), type);
    }
    return type;
  }

  /** A variable that lives in the run-time library, at the address that a routine gives. */
  void variable(String name, PascalType type, Routine address, Bound... arguments) {
    define(
        name,
        new Symbol.Variable(
            name,
            type,
            new Invocation.Library(address, List.of(arguments), PointerType.ANY, Span.NOWHERE)));
  }

  /** A routine with a rule of its own. */
  void function(String spellings, CallRule rule) {
    define(spellings, rule);
  }

  /** The same, for one whose steps are all that it does. */
  void procedure(String spellings, Consumer<CallSite> rule) {
    function(
        spellings,
        call -> {
          rule.accept(call);
          return call.nothing();
        });
  }

  /** A procedure that is one call of the run-time library. */
  void procedure(String spellings, Routine routine, Parameter... parameters) {
    function(spellings, PascalType.NOTHING, routine, parameters);
  }

  /** A function that is one call of the run-time library. */
  void function(String spellings, PascalType result, Routine routine, Parameter... parameters) {
    define(spellings, new LibraryCall(routine, result, List.of(parameters)));
  }
}
