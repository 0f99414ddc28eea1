/** What all engines have in common: the state that they work on, and how a run ends. */
@NullMarked
package pvm.machine.engine;

import org.jspecify.annotations.NullMarked;
