package pvm.machine.slot;

/**
 * A call in progress that one engine leaves for another to finish.
 *
 * @param record the address of its activation record, which holds all its cells
 * @param position the statement that runs next in the innermost call, or in any other the call that
 *     it waits for
 */
public record SuspendedCall(SlotProcedure code, int record, int position) {}
