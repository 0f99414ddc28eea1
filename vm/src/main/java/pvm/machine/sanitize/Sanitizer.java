package pvm.machine.sanitize;

import static java.util.Objects.requireNonNull;

import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import pvm.machine.engine.MachineState;
import pvm.machine.memory.MemoryWatcher;
import pvm.machine.reference.ActivationRecord;
import pvm.machine.reference.Observer;
import pvm.pcode.Trap;
import pvm.pcode.message.TrapMessage;

/** Keeps a bit for each cell that has no value, and one for each cell that has been disposed. */
public final class Sanitizer implements MemoryWatcher, Observer {
  private final MachineState state;
  private final Marks unset = new Marks();
  private final Marks disposed = new Marks();

  /** For each disposed block, the line that disposed it. */
  private final TreeMap<Integer, Integer> disposedAt = new TreeMap<>();

  private @Nullable ActivationRecord current;

  public Sanitizer(MachineState state) {
    this.state = state;
  }

  @Override
  public void beforeStep(ActivationRecord frame) {
    current = frame;
  }

  @Override
  public void reading(int address, int cells) {
    checkAlive(address, cells);
    int first = unset.firstIn(address, cells);
    if (first >= 0) {
      throw new Trap(TrapMessage.UNDEFINED_VALUE, name(first));
    }
  }

  @Override
  public void writing(int address, int cells) {
    checkAlive(address, cells);
    unset.set(address, cells, false);
  }

  @Override
  public boolean isSet(int address) {
    return unset.firstIn(address, 1) < 0;
  }

  /** Copying a record that is partly filled is no error: the copy is partly filled too. */
  @Override
  public void copying(int to, int from, int cells) {
    checkAlive(from, cells);
    checkAlive(to, cells);
    unset.copy(to, from, cells);
  }

  @Override
  public void unset(int address, int cells) {
    unset.set(address, cells, true);
  }

  @Override
  public void disposing(int address, int cells) {
    disposed.set(address, cells, true);
    disposedAt.put(address, current == null ? 0 : current.line());
  }

  @Override
  public void reusing(int address, int cells) {
    disposed.set(address, cells, false);
    unset.set(address, cells, false);
    disposedAt.remove(address);
  }

  private void checkAlive(int address, int cells) {
    int first = disposed.firstIn(address, cells);
    if (first >= 0) {
      throw new Trap(
          TrapMessage.USED_AFTER_DISPOSE,
          name(first),
          requireNonNull(disposedAt.floorEntry(first)).getValue());
    }
  }

  private String name(int address) {
    return current == null ? "a variable" : new PlaceNames(state, current).of(address);
  }
}
