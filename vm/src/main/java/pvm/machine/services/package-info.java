/** What the library's routines are given to work with. */
@NullMarked
package pvm.machine.services;

import org.jspecify.annotations.NullMarked;
