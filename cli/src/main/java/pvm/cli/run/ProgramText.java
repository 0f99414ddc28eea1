package pvm.cli.run;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import org.jspecify.annotations.Nullable;
import pvm.cli.io.Input;
import pvm.cli.io.SourceSettings;
import pvm.compiler.Language;
import pvm.compiler.source.SourceFile;
import pvm.machine.Fault;
import pvm.machine.observe.SourceLines;
import pvm.pcode.PcodeModule;
import pvm.pcode.container.Container;

/**
 * The source text behind a module: the file that was compiled, or one that lies beside a container.
 */
public final class ProgramText implements SourceLines {
  private final @Nullable SourceFile source;
  private final boolean stale;

  private ProgramText(@Nullable SourceFile source, boolean stale) {
    this.source = source;
    this.stale = stale;
  }

  public static ProgramText of(Input input, PcodeModule module, SourceSettings settings) {
    if (!input.isContainer() && module.sourceFile().equals(input.name())) {
      return new ProgramText(input.source(), false);
    }
    // A container may come from anyone, so it cannot have just any file shown.
    File container = new File(input.name());
    File beside = new File(container.getParentFile(), new File(module.sourceFile()).getName());
    if (Language.ofFile(beside.getName()) == null
        || !beside.isFile()
        || beside.length() > SourceFile.MAX_BYTES) {
      return new ProgramText(null, false);
    }
    try {
      byte[] bytes = Files.readAllBytes(beside.toPath());
      return new ProgramText(
          Container.isContainer(bytes)
              ? null
              : SourceFile.decode(module.sourceFile(), bytes, settings.encoding()),
          beside.lastModified() > container.lastModified());
    } catch (IOException e) {
      return new ProgramText(null, false);
    }
  }

  /** How many lines there are; 0 if the source was not found. */
  public int lineCount() {
    return source == null
        ? 0
        : source.lineCount() - (source.line(source.lineCount()).isEmpty() ? 1 : 0);
  }

  /** Whether the source has changed since the container was made. */
  public boolean isStale() {
    return stale;
  }

  /** The line on which a fault lies, if it can be trusted to be the one that was compiled. */
  public @Nullable String lineOf(Fault fault) {
    return stale ? null : text(fault.calls().get(0).line());
  }

  @Override
  public @Nullable String text(PcodeModule module, int line) {
    return text(line);
  }

  private @Nullable String text(int line) {
    return source == null || line < 1 || line > lineCount() ? null : source.line(line);
  }
}
