package pvm.cli.run;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.cli.io.SourceSettings;
import pvm.machine.Settings;

/** What {@code pvm run} was asked to do. */
public final class RunRequest {
  /** Stands for no limit in {@link #maxSteps}. */
  public static final long NO_LIMIT = -1;

  public Settings machine = new Settings().allFiles();
  public SourceSettings source = SourceSettings.DEFAULT;

  /** The file, or with {@link #inline} the text of the program. */
  public String program = "";

  public boolean inline;
  public List<String> arguments = List.of();
  public boolean dump;
  public boolean trace;
  public boolean stats;
  public @Nullable Duration timeout;
  public long maxSteps = NO_LIMIT;

  boolean isObserved() {
    return trace || stats || maxSteps != NO_LIMIT;
  }
}
