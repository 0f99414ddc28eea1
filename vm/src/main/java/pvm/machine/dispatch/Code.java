package pvm.machine.dispatch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.machine.slot.Statement;

/** The instructions of all modules of a machine, and the statement that each came from. */
final class Code {
  /** The origin of an instruction. */
  record Site(Layout layout, Statement statement) {}

  int[] words = new int[1024];
  int size;

  /** What instructions refer to by number, because it does not fit in an int. */
  final List<Object> table = new ArrayList<>();

  private int[] starts = new int[256];
  private final List<Site> sites = new ArrayList<>();
  private int @Nullable [] uninterrupted;

  /** Starts an instruction. */
  void begin(Site site, int op) {
    if (sites.size() == starts.length) {
      starts = Arrays.copyOf(starts, starts.length * 2);
    }
    starts[sites.size()] = size;
    sites.add(site);
    add(op);
  }

  void add(int word) {
    if (size == words.length) {
      words = Arrays.copyOf(words, size * 2);
    }
    words[size++] = word;
  }

  int intern(Object entry) {
    table.add(entry);
    return table.size() - 1;
  }

  /** The origin of the instruction that holds this word. */
  Site siteAt(int pc) {
    int found = Arrays.binarySearch(starts, 0, sites.size(), pc);
    return sites.get(found >= 0 ? found : -found - 2);
  }

  /**
   * Stops a running loop by turning every instruction into {@link Op#INTERRUPT}. The loop thus
   * needs no test for a time limit or Ctrl-C.
   */
  void interrupt() {
    if (uninterrupted == null) {
      uninterrupted = words.clone();
    }
    for (int i = 0; i < sites.size(); i++) {
      words[starts[i]] = Op.INTERRUPT;
    }
  }

  /** Undoes {@link #interrupt}. */
  void resume() {
    if (uninterrupted != null) {
      words = uninterrupted;
    }
    uninterrupted = null;
  }
}
