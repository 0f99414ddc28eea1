package pvm.cli.run;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.cli.io.SourceSettings;
import pvm.machine.Engine;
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
  public long maxSteps = NO_LIMIT;

  boolean isObserved() {
    return trace || stats || maxSteps != NO_LIMIT;
  }

  /** Understands {@code run [--engine NAME] FILE [ARG...]}; returns null for anything else. */
  public static @Nullable RunRequest ofPlain(String[] words) {
    if (words.length < 2 || !words[0].equals("run")) {
      return null;
    }
    RunRequest request = new RunRequest();
    int next = 1;
    for (Engine engine : Engine.values()) {
      boolean apart =
          words.length > 2 && words[1].equals("--engine") && words[2].equals(engine.toString());
      if (apart || words[1].equals("--engine=" + engine)) {
        request.machine.engine(engine);
        next += apart ? 2 : 1;
      }
    }
    if (next == words.length || words[next].startsWith("-")) {
      return null;
    }
    request.program = words[next];
    request.arguments = Arrays.asList(words).subList(next + 1, words.length);
    return request;
  }
}
