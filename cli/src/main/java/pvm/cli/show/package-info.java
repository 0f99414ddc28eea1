/** What {@code pvm show} does once its options are read. */
@NullMarked
package pvm.cli.show;

import org.jspecify.annotations.NullMarked;
