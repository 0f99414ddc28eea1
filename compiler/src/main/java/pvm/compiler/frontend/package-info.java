/** What a source language must provide, and the options that it is given. */
@NullMarked
package pvm.compiler.frontend;

import org.jspecify.annotations.NullMarked;
