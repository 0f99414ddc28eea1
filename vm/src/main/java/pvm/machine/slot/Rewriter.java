package pvm.machine.slot;

/**
 * Says what is to stand for each part of a statement or a value, in a copy that {@code map} makes.
 */
public interface Rewriter {
  /** Call {@code value.map(this)} from here to go on into its parts. */
  Value value(Value value);

  /** A cell that a statement sets. */
  default Value.Cell target(Value.Cell cell) {
    return cell;
  }

  default int label(int label) {
    return label;
  }

  default int origin(int origin) {
    return origin;
  }
}
