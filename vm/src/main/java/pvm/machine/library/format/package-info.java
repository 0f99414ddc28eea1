/** Numbers as text and text as numbers, in the forms of Free Pascal and of ISO 7185. */
@NullMarked
package pvm.machine.library.format;

import org.jspecify.annotations.NullMarked;
