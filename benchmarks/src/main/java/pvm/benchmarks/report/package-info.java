/** Results as tables, JSON and SVG charts. */
@NullMarked
package pvm.benchmarks.report;

import org.jspecify.annotations.NullMarked;
