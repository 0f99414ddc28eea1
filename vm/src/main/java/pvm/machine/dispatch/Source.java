package pvm.machine.dispatch;

/**
 * An operand that is the cell {@code (fp & relative) + slot}: a slot of the record, or a cell at a
 * fixed address. For one more machine instruction, a recursive procedure reaches a constant or a
 * global without first copying it.
 */
record Source(int slot, int relative) {
  static Source inRecord(int slot) {
    return new Source(slot, -1);
  }

  static Source at(int address) {
    return new Source(address, 0);
  }
}
