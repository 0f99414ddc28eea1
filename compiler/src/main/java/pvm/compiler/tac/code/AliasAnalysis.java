package pvm.compiler.tac.code;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import pvm.pcode.PcodeModule;
import pvm.pcode.Variable;

/** Which variables can change without being named: through a pointer, or during a call. */
public final class AliasAnalysis {
  /** For a program of which nothing is known yet. */
  public static final AliasAnalysis WORST = new AliasAnalysis(true);

  private final boolean worst;
  private final Set<Address> addressed = new HashSet<>();
  private final Set<Address> setElsewhere = new HashSet<>();

  private AliasAnalysis(boolean worst) {
    this.worst = worst;
  }

  public static AliasAnalysis of(TacProgram program) {
    AliasAnalysis aliasing = new AliasAnalysis(false);
    List<Variable> globals = program.declarations().globals();
    for (int index = 0; index < globals.size(); index++) {
      if (globals.get(index).imported()) {
        aliasing.addressed.add(new Address.Name(Address.Name.GLOBAL, index));
      }
    }
    for (int procedure = 0; procedure < program.bodies().size(); procedure++) {
      for (Quad quad : program.body(procedure)) {
        aliasing.note(quad, procedure, program);
      }
    }
    return aliasing;
  }

  private void note(Quad quad, int procedure, TacProgram program) {
    Address.Name array = quad.isAccess() ? program.aggregateAt(quad.argument(0)) : null;
    for (int i = array == null ? 0 : 1; i < quad.arguments().size(); i++) {
      if (quad.argument(i) instanceof Address.Location location) {
        addressed.add(location.name());
      }
    }
    // Nothing calls the main program, so what it alone sets is safe from calls.
    Address target = quad.kind() == Quad.Kind.STORE ? array : quad.result();
    if (target instanceof Address.Name name
        && name.owner() != procedure
        && procedure != PcodeModule.MAIN) {
      setElsewhere.add(name);
    }
  }

  /** Whether a pointer may lead to it. */
  public boolean isAddressed(Address address) {
    return address instanceof Address.Name && (worst || addressed.contains(address));
  }

  /** Whether a call may change it. */
  public boolean isExposed(Address address) {
    return isAddressed(address) || setElsewhere.contains(address);
  }
}
