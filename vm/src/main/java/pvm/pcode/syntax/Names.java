package pvm.pcode.syntax;

import java.util.HashMap;
import java.util.Map;

/**
 * The names of variables, procedures and types in a module. They are unique within their scope, so
 * a compiler tells two of one name apart by a suffix, as in {@code x.2}. A name that starts with
 * {@code $} is the compiler's own and is hidden from users.
 */
public final class Names {
  private final Map<String, Integer> uses = new HashMap<>();

  /** Returns a name that this scope has not yet given out, as near to {@code wanted} as it can. */
  public String unique(String wanted) {
    String name = wanted;
    int count = uses.getOrDefault(wanted, 1);
    while (uses.containsKey(name)) {
      count++;
      name = wanted + "." + count;
    }
    uses.put(name, 1);
    uses.put(wanted, count);
    return name;
  }

  /** The name as the source spelt it, without a suffix. */
  public static String display(String name) {
    int dot = name.indexOf('.');
    return dot < 0 ? name : name.substring(0, dot);
  }

  public static boolean isHidden(String name) {
    return name.startsWith("$");
  }

  public static boolean isValid(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (!isPart(name.charAt(i))) {
        return false;
      }
    }
    return !name.isEmpty() && isStart(name.charAt(0));
  }

  public static boolean isStart(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || c == '$';
  }

  public static boolean isPart(char c) {
    return isStart(c) || (c >= '0' && c <= '9') || c == '.';
  }
}
