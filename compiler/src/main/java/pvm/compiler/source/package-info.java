/** What every language shares before it has a tree: source text, tokens and diagnostics. */
@NullMarked
package pvm.compiler.source;

import org.jspecify.annotations.NullMarked;
