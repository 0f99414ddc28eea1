package pvm.machine.memory;

/** Is told what happens to cells. The sanitizer is one; an ordinary run has none. */
public interface MemoryWatcher {
  /** The values of these cells are about to be used. */
  void reading(int address, int cells);

  void writing(int address, int cells);

  boolean isSet(int address);

  /** Cells are about to be copied, whether they have values or not. */
  void copying(int to, int from, int cells);

  /** These cells exist, and have no values. */
  void unset(int address, int cells);

  /** The program has disposed of these cells. The heap keeps them unused for a good while. */
  void disposing(int address, int cells);

  /** That while is over. */
  void reusing(int address, int cells);
}
