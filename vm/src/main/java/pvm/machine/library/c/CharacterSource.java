package pvm.machine.library.c;

/** Characters from a stream or a string. At the end, both methods give {@link ByteInput#END}. */
interface CharacterSource {
  int peek();

  int read();
}
