/** The Pascal front end. */
@NullMarked
package pvm.compiler.pascal;

import org.jspecify.annotations.NullMarked;
