package pvm.compiler.tac.read;

import java.util.HashSet;
import java.util.Set;
import pvm.compiler.tac.code.Address;
import pvm.compiler.tac.code.Operator;
import pvm.compiler.tac.code.Quad;
import pvm.pcode.type.Type;

/** Finds the undeclared names that are arrays: those that are indexed and never given a value. */
final class UndeclaredArrays {
  private static final Type ARRAY = new Type.Array(0, 4095, Type.Scalar.INT64);

  private final Set<Address> assigned = new HashSet<>();
  private final Set<Address> indexed = new HashSet<>();
  private final Set<Address> addressed = new HashSet<>();
  private final Set<Address> read = new HashSet<>();

  private UndeclaredArrays() {}

  static void declare(Declarations declarations) {
    UndeclaredArrays uses = new UndeclaredArrays();
    for (Scope scope : declarations.scopes) {
      scope.code.forEach(draft -> uses.note(draft.quad()));
    }
    for (int index = declarations.firstUndeclared;
        index < declarations.globals.variables.size();
        index++) {
      Address.Name name = new Address.Name(Address.Name.GLOBAL, index);
      // Where only its address is used, as in p = &v, a pointer may step through it.
      boolean stepped = uses.addressed.contains(name) && !uses.read.contains(name);
      if (!uses.assigned.contains(name) && (uses.indexed.contains(name) || stepped)) {
        declarations.globals.retype(name, ARRAY);
      }
    }
  }

  private void note(Quad quad) {
    if (quad.result() != null) {
      assigned.add(quad.result());
    }
    if (quad.isIndexed()) {
      indexed.add(quad.argument(0));
    }
    for (Address argument : quad.arguments()) {
      if (argument instanceof Address.Location location) {
        (quad.operator() == Operator.ADD ? indexed : addressed).add(location.name());
      } else {
        read.add(argument);
      }
    }
  }
}
