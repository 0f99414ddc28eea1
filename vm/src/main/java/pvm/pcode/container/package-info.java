/** The {@code .pc} file: a module as bytes. docs/container.md specifies the format. */
@NullMarked
package pvm.pcode.container;

import org.jspecify.annotations.NullMarked;
