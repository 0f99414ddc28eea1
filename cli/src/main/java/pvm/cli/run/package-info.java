/** Running a program from the command line, with neither picocli nor JLine on the way. */
@NullMarked
package pvm.cli.run;

import org.jspecify.annotations.NullMarked;
