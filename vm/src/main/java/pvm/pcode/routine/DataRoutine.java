package pvm.pcode.routine;

/**
 * Sets, blocks whose users are counted, and values seen as native bytes. A {@code type} is what
 * {@code ldt} pushes.
 */
public enum DataRoutine implements Routine {
  SET_UNION(400, "to a b -> to", "The elements of either set."),
  SET_INTERSECTION(401, "to a b -> to", "The elements of both sets."),
  SET_DIFFERENCE(402, "to a b -> to", "The elements of a that are not in b."),
  SET_SYMMETRIC_DIFFERENCE(403, "to a b -> to", "The elements of just one of the sets."),
  SET_INCLUDE(404, "set low high ->", "Add the elements low..high."),
  SET_EXCLUDE(405, "set a ->", "Remove an element."),
  SET_SUBSET(406, "a b -> boolean", "Whether b has every element of a."),
  SET_CHECK(407, "set low high -> set", "Trap if an element is outside low..high."),
  RETAIN(420, "address type ->", "Count one more user of each block that a variable refers to."),
  RELEASE(421, "address type ->", "Count one less, free the unused, and leave nil."),
  SHARE(422, "to block type ->", "Store a reference, counting it and releasing the old one."),
  COPY_MANAGED(423, "to from type ->", "The same for a whole array or record."),
  RESIZE_ARRAY(424, "to n type ->", "Set a dynamic array's length, giving it a block of its own."),
  NEW_ARRAY(425, "to elements n type -> block", "Make a dynamic array of a copy of n elements."),
  SLICE_ARRAY(426, "to block i n type -> block", "Make one of up to n elements from index i."),
  SPLICE_ARRAY(
      427, "to i n elements m type ->", "Replace up to n elements at index i by m others."),
  CHANGE_VARIANT(
      442,
      "record selector variant type ->",
      "Set a selector, and read the record's bytes as that variant."),
  FILL_BYTES(440, "address n byte type ->", "Set n bytes of a run of values of a type."),
  MOVE_BYTES(441, "from to n fromType toType ->", "Copy n bytes between such runs."),
  STORE_BITS(
      443,
      "address value shift width ->",
      "Replace width bits of a cell, from bit shift up, by the low bits of value."),
  ENLIST(
      444,
      "address type ->",
      "Note a variable with strings or dynamic arrays, for unwind to release."),
  ENLISTED(445, "-> n", "How many variables are noted."),
  UNWIND(446, "n ->", "Release and forget all but the first n of the noted variables.");

  private final Spec spec;

  DataRoutine(int number, String stack, String meaning) {
    this.spec = new Spec(number, stack, meaning);
  }

  @Override
  public Spec spec() {
    return spec;
  }
}
