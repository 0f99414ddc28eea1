package pvm.benchmarks.process;

import java.util.List;
import pvm.benchmarks.program.Problem;

/** A kind of Pascal, and how each compiler is asked for it. */
public enum Dialect {
  DEFAULT,
  ISO,
  WEB;

  List<String> pvmOptions() {
    return switch (this) {
      case DEFAULT -> List.of();
      case ISO -> List.of("--iso");
      case WEB -> List.of("--web");
    };
  }

  String fpcMode() {
    return switch (this) {
      case DEFAULT -> "-Mobjfpc";
      case ISO -> "-Miso";
      case WEB -> throw new Problem("Free Pascal has no mode for --web");
    };
  }
}
