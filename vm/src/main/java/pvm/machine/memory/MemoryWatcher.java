package pvm.machine.memory;

/** Is told what happens to cells. The sanitizer is one; an ordinary run has none. */
public interface MemoryWatcher {
  /** The values of these cells are about to be used. */
  void reading(int address, int cells);

  void writing(int address, int cells);

  /** Cells are about to be copied, whether they have values or not. */
  void copying(int to, int from, int cells);

  /** These cells exist, and have no values. */
  void unset(int address, int cells);

  /** These cells are given back to the heap. Returns whether the heap may use them again. */
  boolean disposing(int address, int cells);
}
