package pvm.compiler.tac.translate;

/** A position that jumps may lead to. It becomes a label if any does. */
final class Marker {
  static final int UNPLACED = -1;

  /** Its place among all markers, in the order in which they were asked for. */
  final int id;

  int position = UNPLACED;
  boolean used;

  /** The jumps that named it before it was placed. */
  JumpList waiting = JumpList.EMPTY;

  Marker(int id) {
    this.id = id;
  }
}
