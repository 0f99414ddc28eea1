/**
 * Slot code: P-code without its operand stack. The verifier knows the stack's depth everywhere, so
 * each stack position is a fixed slot of the activation record, and a run of instructions such as
 * {@code lda x; lod y; ldc 1; adi; sto} becomes one statement that names its slots. The fast
 * engines start from here; files hold only P-code.
 */
@NullMarked
package pvm.machine.slot;

import org.jspecify.annotations.NullMarked;
