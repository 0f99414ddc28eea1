package pvm.pcode.syntax;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the name that a misspelt one was probably meant to be. */
public final class Spelling {
  private static final int LONGEST_NAME = 64;

  private Spelling() {}

  /** The first of the nearest candidates, if one is near enough to be worth suggesting. */
  public static @Nullable String nearest(String word, Iterable<String> candidates) {
    String lower = word.toLowerCase(Locale.ROOT);
    int allowed = word.length() < 3 || word.length() > LONGEST_NAME ? 0 : word.length() < 6 ? 1 : 2;
    String best = null;
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - word.length()) <= allowed && !candidate.equals(word)) {
        int distance = distance(lower, candidate.toLowerCase(Locale.ROOT));
        if (distance <= allowed) {
          best = candidate;
          allowed = distance - 1;
        }
      }
    }
    return best;
  }

  /** How many letters must be added, dropped, changed or swapped with their neighbour. */
  private static int distance(String a, String b) {
    if (a.length() > LONGEST_NAME) {
      return a.equals(b) ? 0 : LONGEST_NAME;
    }
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
