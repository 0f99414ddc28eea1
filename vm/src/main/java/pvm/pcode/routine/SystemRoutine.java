package pvm.pcode.routine;

/** The heap, the end of the program, and the input and output of the textbook machine. */
public enum SystemRoutine implements Routine {
  HALT(1, "status ->", "End the program with an exit status."),
  FAIL(2, "message ->", "Stop with a run-time error; the message is a string."),
  FAIL_WITH(3, "message a ->", "The same, with an integer in place of the message's %."),
  NEW(4, "cells -> address", "Allocate zeroed cells on the heap."),
  DISPOSE(5, "address ->", "Free what new allocated; anything else traps."),
  FILL(6, "address cells value ->", "Store a value in each of a run of cells."),
  COPY(7, "to from cells ->", "Copy a run of cells."),
  UNSET(8, "address cells ->", "Tell the sanitizer that these cells have no value any more."),
  READ_NUMBER(9, "-> a", "Read an integer from standard input, as rdi does."),
  READ_NUMBER_INTO(10, "address ->", "The same, storing the integer."),
  WRITE_NUMBER(11, "a ->", "Write an integer and a newline, as wri does."),
  FAIL_ASSERTION(
      12, "message ->", "Stop because an assertion does not hold; the message is a string."),
  FAIL_CASE(13, "a ->", "Stop because no label of a case statement matches a value."),
  FAIL_VARIANT(
      14, "name ->", "Stop because the field of this name lies in a variant that is not active."),
  FAIL_INDEX(15, "i low high ->", "Stop because an index lies outside its bounds.");

  private final Spec spec;

  SystemRoutine(int number, String stack, String meaning) {
    this.spec = new Spec(number, stack, meaning);
  }

  @Override
  public Spec spec() {
    return spec;
  }
}
