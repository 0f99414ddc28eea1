package pvm.machine.jit;

import static org.objectweb.asm.Opcodes.DLOAD;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.LLOAD;

/** The JVM type in which the 64 bits of a cell are held. */
enum Kind {
  /** The low 32 bits, which are all of a value that is known to fit. */
  INT("I", 1, ILOAD - ILOAD),
  LONG("J", 2, LLOAD - ILOAD),
  REAL("D", 2, DLOAD - ILOAD);

  final String descriptor;

  /** How many JVM locals it takes. */
  final int slots;

  private final int distance;

  Kind(String descriptor, int slots, int distance) {
    this.descriptor = descriptor;
    this.slots = slots;
    this.distance = distance;
  }

  /** Its form of a load, a store, a return or an operation, given the form for ints. */
  int opcode(int forInts) {
    return forInts + distance;
  }
}
