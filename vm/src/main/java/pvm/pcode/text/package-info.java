/** P-code as text, in the notation of the textbooks: the assembler and the disassembler. */
@NullMarked
package pvm.pcode.text;

import org.jspecify.annotations.NullMarked;
