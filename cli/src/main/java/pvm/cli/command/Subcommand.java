package pvm.cli.command;

import java.util.List;
import pvm.cli.io.Streams;

/** A subcommand. Its fields declare its options in {@link #table}, and a parser fills them in. */
abstract class Subcommand {
  final OptionTable table = new OptionTable();
  final String description;

  Subcommand(String description) {
    this.description = description;
  }

  /** Carries it out, and returns the exit status. */
  abstract int execute(Streams streams);

  /** Whether all that follows its first parameter is a parameter too, whatever it looks like. */
  boolean optionsComeFirst() {
    return false;
  }

  /** Whether a word that only looks like an option is a parameter. */
  boolean passesOnUnknownOptions() {
    return false;
  }

  /** The lines that begin its help, if those that follow from its options will not do. */
  List<String> synopsis() {
    return List.of();
  }

  /** The lines that end its help. */
  List<String> footer() {
    return List.of();
  }
}
