/**
 * Five ways to dispatch, each as short as it can be and none tuned. They make the same checks as
 * the product, but cover only integer programs and do not report where a trap happened.
 */
@NullMarked
package pvm.benchmarks.study;

import org.jspecify.annotations.NullMarked;
