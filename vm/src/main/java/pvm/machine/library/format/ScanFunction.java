package pvm.machine.library.format;

import pvm.machine.library.data.Strings;
import pvm.machine.memory.Memory;

/** The function SScanf of the sysutils unit, for %d, %f, %c and %s. */
final class ScanFunction {
  private final Memory memory;
  private final Strings strings;
  private final String text;
  private int at;

  ScanFunction(Memory memory, Strings strings, String text) {
    this.memory = memory;
    this.strings = strings;
    this.text = text;
  }

  /** Stores at {@code count} addresses, each followed by its room, and returns how many it did. */
  int apply(String pattern, long targets, long count) {
    int stored = 0;
    for (int i = 0; i < pattern.length() && stored < count; i++) {
      if (pattern.charAt(i) == '%' && i + 1 < pattern.length()) {
        if (!convert(
            pattern.charAt(++i),
            memory.load(targets + 2L * stored),
            memory.load(targets + 2L * stored + 1))) {
          break;
        }
        stored++;
      } else if (pattern.charAt(i) != ' ') {
        skipBlanks();
        if (!text.startsWith(pattern.substring(i, i + 1), at++)) {
          break;
        }
      }
    }
    return stored;
  }

  private boolean convert(char letter, long address, long room) {
    skipBlanks();
    int start = at;
    while (at < text.length() && belongs(letter, text.charAt(at), at == start)) {
      at++;
    }
    String word = text.substring(start, at);
    if (word.isEmpty()) {
      return false;
    }
    if (letter == 's') {
      strings.store(address, room, word);
      return true;
    }
    Numerals.Parsed value =
        letter == 'c'
            ? new Numerals.Parsed(word.charAt(0), 0)
            : letter == 'd' ? Numerals.integer(word) : Numerals.real(word);
    if (value.error() == 0) {
      memory.store(address, value.bits());
    }
    return value.error() == 0;
  }

  private static boolean belongs(char letter, char c, boolean first) {
    return switch (letter) {
      case 's' -> c != ' ';
      case 'c' -> first;
      case 'd' -> "0123456789+-".indexOf(c) >= 0;
      default -> "0123456789+-.eE".indexOf(c) >= 0;
    };
  }

  private void skipBlanks() {
    while (text.startsWith(" ", at)) {
      at++;
    }
  }
}
