/** The verifier, which every module passes before it runs. The engines rely on what it proves. */
@NullMarked
package pvm.pcode.verify;

import org.jspecify.annotations.NullMarked;
