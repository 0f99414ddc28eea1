/** Pascal's text and typed files, as Free Pascal has them and as ISO 7185 does. */
@NullMarked
package pvm.machine.library.file;

import org.jspecify.annotations.NullMarked;
