/** The code behind {@code csp}, a class for each topic. Every engine calls the same library. */
@NullMarked
package pvm.machine.library;

import org.jspecify.annotations.NullMarked;
