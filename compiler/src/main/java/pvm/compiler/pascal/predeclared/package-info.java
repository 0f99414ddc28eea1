/** The names that a Pascal program finds declared: tables by topic, gathered into units. */
@NullMarked
package pvm.compiler.pascal.predeclared;

import org.jspecify.annotations.NullMarked;
