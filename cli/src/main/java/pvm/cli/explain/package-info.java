/** What each code of a message means, with a wrong program and its repair. */
@NullMarked
package pvm.cli.explain;

import org.jspecify.annotations.NullMarked;
