package pvm.machine.services;

import pvm.machine.io.Console;
import pvm.machine.io.Host;
import pvm.machine.io.Interruption;
import pvm.machine.link.Linker;
import pvm.machine.memory.Heap;
import pvm.machine.memory.Memory;

/** The parts of a machine that routines work with. */
public record Services(
    Memory memory,
    Heap heap,
    Linker linker,
    Console console,
    Host host,
    Interruption interruption) {}
