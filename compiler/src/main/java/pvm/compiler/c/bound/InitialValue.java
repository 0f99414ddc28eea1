package pvm.compiler.c.bound;

import java.util.List;

/** What an initializer gives to a variable. All cells that it does not mention become zero. */
public record InitialValue(List<Part> parts) {
  /**
   * The value of a scalar or a whole struct, and the offset of its first cell. They are in order.
   */
  public record Part(long offset, Bound value) {}
}
