/**
 * Checks a Pascal syntax tree, and makes the bound tree of it. All errors and warnings come from
 * here or from the parser. The way in is {@code ProgramChecker}.
 */
@NullMarked
package pvm.compiler.pascal.check;

import org.jspecify.annotations.NullMarked;
