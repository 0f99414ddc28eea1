package pvm.machine.engine;

import pvm.machine.io.Console;
import pvm.machine.io.Host;
import pvm.machine.io.Interruption;
import pvm.machine.library.Library;
import pvm.machine.link.Linker;
import pvm.machine.memory.FrameStack;
import pvm.machine.memory.Heap;
import pvm.machine.memory.Memory;
import pvm.machine.services.Services;

/** Everything that outlives one run, and that every engine of a machine shares. */
public final class MachineState {
  public final Memory memory;
  public final Heap heap;
  public final FrameStack frames;
  public final Linker linker;
  public final Console console;
  public final Library library;
  public final Interruption interruption = new Interruption();

  public MachineState(Host host, long memoryLimit) {
    memory = new Memory(memoryLimit);
    heap = new Heap(memory);
    frames = new FrameStack(memory);
    linker = new Linker(memory);
    console = new Console(host, interruption);
    library = new Library(new Services(memory, heap, linker, console, host, interruption));
  }
}
