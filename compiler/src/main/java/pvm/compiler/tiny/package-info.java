/**
 * TINY, the language of Louden's <i>Compiler Construction</i>. It has one type and no declarations,
 * so its parser builds the typed tree at once. It is the front end to read first.
 */
@NullMarked
package pvm.compiler.tiny;

import org.jspecify.annotations.NullMarked;
