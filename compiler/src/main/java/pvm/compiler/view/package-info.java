/** The stages of a compilation as text and as pictures: tokens, tree, symbols and graphs. */
@NullMarked
package pvm.compiler.view;

import org.jspecify.annotations.NullMarked;
