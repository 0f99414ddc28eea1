package pvm.compiler.tac.code;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An address that is kept as a base and an offset, so that an access can be {@code base[offset]}.
 */
public record Place(Address base, @Nullable Address offset) {
  public Place(Address base) {
    this(base, null);
  }

  public Place map(UnaryOperator<Address> change) {
    return new Place(change.apply(base), offset == null ? null : change.apply(offset));
  }
}
