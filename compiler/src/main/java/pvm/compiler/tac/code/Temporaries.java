package pvm.compiler.tac.code;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pvm.pcode.PcodeModule;
import pvm.pcode.Procedure;
import pvm.pcode.Variable;

/** Gives out temporaries whose names nothing else in a program has. */
public final class Temporaries {
  private final Set<Integer> taken = new HashSet<>();
  private int last;

  public Temporaries(PcodeModule declarations) {
    avoid(declarations.globals());
    for (Procedure procedure : declarations.procedures()) {
      avoid(procedure.variables());
    }
  }

  /** Goes on after the temporaries that a program already has. */
  public Temporaries(TacProgram program) {
    this(program.declarations());
    program
        .quads()
        .forEach(
            quad -> {
              skip(quad.result());
              quad.arguments().forEach(this::skip);
            });
  }

  public Address.Temporary fresh() {
    do {
      last++;
    } while (taken.contains(last));
    return new Address.Temporary(last);
  }

  private void avoid(List<Variable> variables) {
    for (Variable variable : variables) {
      taken.add(Address.Temporary.numberIn(variable.name()));
    }
  }

  private void skip(@Nullable Address address) {
    if (address instanceof Address.Temporary temporary) {
      last = Math.max(last, temporary.number());
    }
  }
}
