package pvm.cli.dialogue;

import java.util.List;
import pvm.compiler.source.Token;

/** What a line editor needs to know about the text that is being typed. */
public interface Syntax {
  /** Whether the text needs another line. */
  default boolean isUnfinished(String text) {
    return false;
  }

  /**
   * Whether a line belongs to the text before it although that could stand alone, as an else does.
   */
  default boolean continues(String text, String line) {
    return false;
  }

  /** Whether a line is a command, and so cannot be the rest of an unfinished entry. */
  default boolean isCommand(String line) {
    return false;
  }

  /** The tokens to colour, in order. */
  default List<Token> tokens(String text) {
    return List.of();
  }

  /** What may replace the last word of the text before the cursor. */
  Completion complete(String before);
}
