package pvm.compiler.tac.code;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How the temporaries of one procedure are used. */
public final class Lifetimes {
  private final Set<Address> crossing = new HashSet<>();
  private final Map<Address, Integer> definitions = new HashMap<>();

  public Lifetimes(List<Quad> body) {
    Map<Address, Integer> definedIn = new HashMap<>();
    int block = 0;
    for (Quad quad : body) {
      block += quad.kind() == Quad.Kind.LABEL ? 1 : 0;
      for (Address argument : quad.arguments()) {
        if (argument instanceof Address.Temporary
            && definedIn.getOrDefault(argument, -1) != block) {
          crossing.add(argument);
        }
      }
      if (quad.result() instanceof Address.Temporary result) {
        definedIn.put(result, block);
        definitions.merge(result, 1, Integer::sum);
      }
      block += quad.endsBlock() ? 1 : 0;
    }
  }

  /** Whether it is a temporary that carries no value from one basic block to another. */
  public boolean isLocal(@Nullable Address address) {
    return address instanceof Address.Temporary && !crossing.contains(address);
  }

  /** Whether it is a temporary that just one instruction sets. */
  public boolean isSetOnce(@Nullable Address address) {
    return definitions.getOrDefault(address, 0) == 1;
  }
}
