/** The catalogue of compile errors and warnings, with an enumeration for each language. */
@NullMarked
package pvm.compiler.message;

import org.jspecify.annotations.NullMarked;
