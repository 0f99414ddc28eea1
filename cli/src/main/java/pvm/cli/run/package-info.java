/** Running a program from the command line. */
@NullMarked
package pvm.cli.run;

import org.jspecify.annotations.NullMarked;
