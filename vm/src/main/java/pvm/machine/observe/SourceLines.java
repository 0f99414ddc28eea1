package pvm.machine.observe;

import org.jspecify.annotations.Nullable;
import pvm.pcode.PcodeModule;

/** Finds the source text that the line numbers of a module refer to. */
public interface SourceLines {
  /** The text of a line, or null if it is not at hand. */
  @Nullable String text(PcodeModule module, int line);
}
