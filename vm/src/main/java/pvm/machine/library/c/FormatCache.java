package pvm.machine.library.c;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.pcode.c.Conversion;

/**
 * Keeps the formats that were used last in pieces, so that a loop does not parse them each time.
 */
final class FormatCache {
  private static final int SLOTS = 61;

  private record Entry(String text, List<Conversion> pieces) {}

  private final CStrings strings;
  private final boolean scanning;
  private final @Nullable Entry[] entries = new Entry[SLOTS];

  FormatCache(CStrings strings, boolean scanning) {
    this.strings = strings;
    this.scanning = scanning;
  }

  /** The format at an address. Its text is compared, since a program may have changed it. */
  List<Conversion> at(long address) {
    int slot = Math.floorMod(address, SLOTS);
    Entry entry = entries[slot];
    if (entry == null || !strings.holds(address, entry.text())) {
      String text = strings.text(address);
      entry = new Entry(text, Conversion.parse(text, scanning));
      entries[slot] = entry;
    }
    return entry.pieces();
  }
}
