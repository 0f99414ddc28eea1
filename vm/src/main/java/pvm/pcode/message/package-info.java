/**
 * The catalogue of what the machine and the assembler can report, and the codes of all messages.
 */
@NullMarked
package pvm.pcode.message;

import org.jspecify.annotations.NullMarked;
