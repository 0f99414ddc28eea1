package pvm.compiler.tac.translate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The positions of jumps whose target is still unknown. Merging takes constant time. */
final class JumpList {
  static final JumpList EMPTY = new JumpList(0, 0, null, null);

  /** How many positions a remark spells out. */
  private static final int MOST_SHOWN = 12;

  private final int size;
  private final int position;
  private final @Nullable JumpList left;
  private final @Nullable JumpList right;
  private final List<Integer> shown;

  private JumpList(int size, int position, @Nullable JumpList left, @Nullable JumpList right) {
    this.size = size;
    this.position = position;
    this.left = left;
    this.right = right;
    if (left == null || right == null) {
      shown = size == 0 ? List.of() : List.of(position);
    } else {
      shown =
          Stream.concat(left.shown.stream(), right.shown.stream())
              .sorted()
              .limit(MOST_SHOWN)
              .toList();
    }
  }

  /** The books' {@code makelist}. */
  static JumpList of(int position) {
    return new JumpList(1, position, null, null);
  }

  JumpList merge(JumpList other) {
    return isEmpty()
        ? other
        : other.isEmpty() ? this : new JumpList(size + other.size, 0, this, other);
  }

  boolean isEmpty() {
    return size == 0;
  }

  List<Integer> positions() {
    List<Integer> positions = new ArrayList<>();
    Deque<JumpList> pending = new ArrayDeque<>(List.of(this));
    while (!pending.isEmpty()) {
      JumpList list = pending.pop();
      if (list.left != null && list.right != null) {
        pending.push(list.right);
        pending.push(list.left);
      } else if (!list.isEmpty()) {
        positions.add(list.position);
      }
    }
    return positions;
  }

  /** The list as it stands in the text of a remark. */
  @Override
  public String toString() {
    String end = size > shown.size() ? " and " + (size - shown.size()) + " more}" : "}";
    return shown.stream().map(at -> "@" + at).collect(Collectors.joining(", ", "{", end));
  }
}
