/**
 * The last step of the build, which rewrites the jar so that it starts faster and does the same.
 *
 * <p>Java compiles lambdas and the methods of records to {@code invokedynamic}, and the JVM makes
 * their code at each start. That takes longer than all the rest of a short run, and an archive of
 * classes saves only part of it. Here the code is made once.
 */
@NullMarked
package pvm.cli.desugar;

import org.jspecify.annotations.NullMarked;
