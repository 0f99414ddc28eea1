package pvm.compiler.pascal.predeclared;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import pvm.compiler.pascal.check.Symbol;
import pvm.compiler.pascal.check.Typed;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.RealType;
import pvm.compiler.source.Span;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.pcode.routine.Routine;
import pvm.pcode.type.Type;

/** The names of one unit, as its topics enter them. */
final class Table {
  final Map<String, Symbol> names = new LinkedHashMap<>();

  private static final Span NOWHERE = new Span(0, 0);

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
    define(spellings, new Symbol.Constant(Typed.integer(value, NOWHERE)));
  }

  void constant(String spellings, long value, OrdinalType type) {
    define(spellings, new Symbol.Constant(Typed.ordinal(value, type, NOWHERE)));
  }

  void real(String spellings, double value, RealType type) {
    define(spellings, new Symbol.Constant(Typed.real(value, type, NOWHERE)));
  }

  void text(String spellings, String value) {
    define(spellings, new Symbol.Constant(Typed.literal(value, NOWHERE)));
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
  void variable(String name, PascalType type, Routine address) {
    define(
        name,
        new Symbol.Variable(
            type,
            new Expression.Dereference(
                Expressions.call(address, Type.Scalar.ADDRESS), type.layout())));
  }

  /** A routine that checks its own arguments. */
  void special(String spellings, Symbol.Predeclared routine) {
    define(spellings, routine);
  }

  /** A procedure that is one call of the run-time library. */
  void procedure(String spellings, Routine routine, Argument... arguments) {
    function(spellings, PascalType.NOTHING, routine, arguments);
  }

  /** A function that is one call of the run-time library. */
  void function(String spellings, PascalType result, Routine routine, Argument... arguments) {
    define(spellings, new LibraryCall(routine, result, List.of(arguments)));
  }
}
