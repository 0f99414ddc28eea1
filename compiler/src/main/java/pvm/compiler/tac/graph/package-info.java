/** Basic blocks, the flow graph, the DAG of a block, and the optimizer that works from the DAGs. */
@NullMarked
package pvm.compiler.tac.graph;

import org.jspecify.annotations.NullMarked;
