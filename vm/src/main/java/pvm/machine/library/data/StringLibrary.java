package pvm.machine.library.data;

import java.util.ArrayList;
import java.util.List;
import pvm.machine.link.Linker;
import pvm.machine.memory.CountedBlocks;
import pvm.machine.memory.Memory;
import pvm.machine.memory.Sets;
import pvm.machine.services.Primitive;
import pvm.pcode.routine.StringRoutine;
import pvm.pcode.type.Type;

/**
 * The routines of {@link StringRoutine}. The common ones work on the cells; the rest on Java text.
 */
public final class StringLibrary {
  private static final int CHARACTERS = 256;
  private static final int LEFT = 1;
  private static final int RIGHT = 2;
  private static final int REPLACE_ALL = 1;
  private static final int IGNORE_CASE = 2;

  private final Memory memory;
  private final Strings strings;
  private int singleCharacters;

  public StringLibrary(Memory memory, Strings strings) {
    this.memory = memory;
    this.strings = strings;
  }

  public Primitive bind(StringRoutine routine) {
    return switch (routine) {
      case STORE_STRING -> (a, b, c, d, e, f) -> strings.store(a, b, c + 1, strings.length(c));
      case APPEND_STRING -> (a, b, c, d, e, f) -> append(a, b, c);
      case APPEND_CHAR -> (a, b, c, d, e, f) -> strings.append(a, b, c);
      case CHAR_STRING -> (a, b, c, d, e, f) -> single(a);
      case COMPARE_STRINGS ->
          (a, b, c, d, e, f) -> compare(a + 1, strings.length(a), b + 1, strings.length(b));
      case COMPARE_CELLS ->
          (a, b, c, d, e, f) ->
              compare(memory.readable(a, c), (int) c, memory.readable(b, c), (int) c);
      case SUBSTRING -> (a, b, c, d, e, f) -> substring(a, b, c, Math.max(d, 1), e);
      case POSITION -> (a, b, c, d, e, f) -> position(a, b, c);
      case DELETE_STRING -> (a, b, c, d, e, f) -> delete(a, b, c, d);
      case RESIZE_STRING -> (a, b, c, d, e, f) -> setLength(a, b, c);
      case UNSHARE_STRING -> (a, b, c, d, e, f) -> strings.unshare(a);
      case UPPER_CASE -> (a, b, c, d, e, f) -> changeCase(a, b, c, 'a', 'A');
      case LOWER_CASE -> (a, b, c, d, e, f) -> changeCase(a, b, c, 'A', 'a');
      case TRIM -> (a, b, c, d, e, f) -> trim(a, b, c, d);
      default -> Primitive.gathering(arguments -> rare(routine, arguments));
    };
  }

  private long rare(StringRoutine routine, long[] a) {
    return switch (routine) {
      case FROM_CHARS -> strings.store(a[0], a[1], a[2], Math.max(a[3], 0));
      case BEFORE_ZERO -> lengthBeforeZero(a[0], a[1]);
      case TO_CHARS -> toCharacters(a[0], a[1], a[2]);
      case COMPARE_TEXT -> order(upper(strings.text(a[0])), upper(strings.text(a[1])));
      case LAST_POSITION ->
          strings.length(a[0]) == 0 ? 0 : strings.text(a[1]).lastIndexOf(strings.text(a[0])) + 1;
      case INSERT_STRING -> insert(strings.text(a[0]), a[1], a[2], a[3]);
      case REPEAT_STRING ->
          repeat(a[0], a[1], strings.text(a[2]), Math.min(Math.max(a[3], 0), Type.MAX_CELLS));
      case REVERSE_STRING ->
          strings.store(a[0], a[1], new StringBuilder(strings.text(a[2])).reverse().toString());
      case REPLACE -> replace(a[0], a[1], strings.text(a[2]), strings.text(a[3]), a[4], a[5]);
      case PAD -> pad(a[0], a[1], a[2], strings.text(a[3]), a[4], a[5] == LEFT);
      case SPLIT -> pieces(a[0], splitAtAny(strings.text(a[1]), strings.text(a[2])));
      case SPLIT_AT -> pieces(a[0], splitAt(strings.text(a[1]), strings.text(a[2])));
      case WORD_COUNT -> words(strings.text(a[0]), a[1]).size();
      case WORD -> {
        List<String> words = words(strings.text(a[3]), a[4]);
        yield strings.store(
            a[0], a[1], a[2] >= 1 && a[2] <= words.size() ? words.get((int) a[2] - 1) : "");
      }
      default -> throw new IllegalArgumentException(routine + " is a frequent routine");
    };
  }

  private long append(long variable, long room, long tail) {
    long old = strings.of(variable, room);
    long length = CountedBlocks.length(memory, old);
    long added = strings.length(tail);
    long string = strings.resize(variable, room, length + added);
    // A string that is appended to itself may just have moved.
    memory.copy(
        string + 1 + length,
        (tail == old ? string : tail) + 1,
        Math.max(Strings.fitted(room, length + added) - length, 0));
    return 0;
  }

  private long single(long character) {
    if (singleCharacters == 0) {
      singleCharacters = memory.reservePermanent(3L * CHARACTERS);
      for (int c = 0; c < CHARACTERS; c++) {
        memory.cells[singleCharacters + 3 * c] = Linker.IMMORTAL;
        memory.cells[singleCharacters + 3 * c + 1] = 1;
        memory.cells[singleCharacters + 3 * c + 2] = c;
      }
    }
    return singleCharacters + 3 * (character & 0xFF) + 1;
  }

  private long compare(long a, int aLength, long b, int bLength) {
    long[] cells = memory.cells;
    int shorter = Math.min(aLength, bLength);
    int at = mismatch(cells, (int) a, (int) b, shorter);
    return at < 0 ? Integer.compare(aLength, bLength) : cells[(int) a + at] - cells[(int) b + at];
  }

  /** Most strings are short or differ soon, and the JDK's search takes a while to start. */
  private static int mismatch(long[] cells, int a, int b, int length) {
    for (int i = 0; i < length; i++) {
      if (cells[a + i] != cells[b + i]) {
        return i;
      }
    }
    return -1;
  }

  private static int order(String a, String b) {
    return a.startsWith(b) || b.startsWith(a)
        ? Integer.compare(a.length(), b.length())
        : a.compareTo(b);
  }

  private long substring(long variable, long room, long string, long from, long count) {
    return strings.store(
        variable,
        room,
        string + from,
        Math.max(Math.min(count, strings.length(string) - from + 1), 0));
  }

  private long position(long part, long string, long from) {
    int length = strings.length(part);
    long last = strings.length(string) - length + 1L;
    if (length == 0 || from < 1 || from > last) {
      return 0;
    }
    long[] cells = memory.cells;
    long first = cells[(int) part + 1];
    for (int at = (int) (string + from); at <= (int) (string + last); at++) {
      if (cells[at] == first && (length == 1 || mismatch(cells, (int) part + 1, at, length) < 0)) {
        return at - string;
      }
    }
    return 0;
  }

  private long delete(long variable, long room, long from, long count) {
    int length = strings.length(strings.of(variable, room));
    if (from >= 1 && from <= length && count > 0) {
      long removed = Math.min(count, length - from + 1);
      long string = strings.resize(variable, room, length);
      memory.copy(string + from, string + from + removed, length - from + 1 - removed);
      strings.resize(variable, room, length - removed);
    }
    return 0;
  }

  /**
   * The characters that it uncovers count as set: a program fills them in later, or never looks.
   */
  private long setLength(long variable, long room, long length) {
    long string = strings.resize(variable, room, length);
    return string == 0 ? 0 : memory.writable(string, memory.load(string) + 1);
  }

  private long insert(String part, long variable, long room, long before) {
    String text = strings.text(strings.of(variable, room));
    int at = (int) Math.min(Math.max(before, 1) - 1, text.length());
    return strings.store(variable, room, text.substring(0, at) + part + text.substring(at));
  }

  private int lengthBeforeZero(long address, long count) {
    int length = 0;
    while (length < count && memory.load(address + length) != 0) {
      length++;
    }
    return length;
  }

  private long toCharacters(long address, long count, long string) {
    long length = Math.min(strings.length(string), count);
    memory.copy(address, string + 1, length);
    memory.fill(address + length, count - length, 0);
    return 0;
  }

  private long changeCase(long variable, long room, long source, char from, char to) {
    long string = strings.store(variable, room, source + 1, strings.length(source));
    int length = strings.length(string);
    for (int at = (int) string + 1; at <= string + length; at++) {
      memory.cells[at] = shifted(memory.cells[at], from, to);
    }
    return string;
  }

  private static String upper(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      characters[i] = (char) shifted(characters[i], 'a', 'A');
    }
    return new String(characters);
  }

  private static long shifted(long character, char from, char to) {
    return character >= from && character <= from + 'z' - 'a' ? character - from + to : character;
  }

  private long trim(long variable, long room, long string, long sides) {
    int start = (int) string + 1;
    int end = start + strings.length(string);
    while ((sides & LEFT) != 0 && start < end && memory.cells[start] <= ' ') {
      start++;
    }
    while ((sides & RIGHT) != 0 && start < end && memory.cells[end - 1] <= ' ') {
      end--;
    }
    return strings.store(variable, room, start, end - start);
  }

  /** These three build their result in the machine, so that its memory limit holds for them. */
  private long repeat(long variable, long room, String text, long times) {
    long length = Strings.fitted(room, text.length() * times);
    long string = strings.open(variable, room, length);
    for (int i = 0; i < length; i++) {
      memory.cells[(int) string + 1 + i] = text.charAt(i % text.length());
    }
    return strings.close(variable, room, string);
  }

  private long pad(
      long variable, long room, long filler, String text, long wanted, boolean onLeft) {
    long length = Strings.fitted(room, Math.max(wanted, text.length()));
    long string = strings.open(variable, room, length);
    long start = onLeft ? Math.max(length - text.length(), 0) : 0;
    for (int i = 0; i < length; i++) {
      memory.cells[(int) string + 1 + i] =
          i >= start && i - start < text.length() ? text.charAt((int) (i - start)) : filler;
    }
    return strings.close(variable, room, string);
  }

  private long replace(
      long variable, long room, String text, String old, long replacement, long flags) {
    String haystack = (flags & IGNORE_CASE) != 0 ? upper(text) : text;
    String needle = (flags & IGNORE_CASE) != 0 ? upper(old) : old;
    String inserted = strings.text(replacement);
    strings.store(variable, room, "");
    int done = 0;
    for (int at = needle.isEmpty() ? -1 : haystack.indexOf(needle);
        at >= 0;
        at = (flags & REPLACE_ALL) == 0 ? -1 : haystack.indexOf(needle, done)) {
      append(variable, room, text.substring(done, at) + inserted);
      done = at + needle.length();
    }
    append(variable, room, text.substring(done));
    return strings.of(variable, room);
  }

  private void append(long variable, long room, String text) {
    for (int i = 0; i < text.length(); i++) {
      strings.append(variable, room, text.charAt(i));
    }
  }

  private static List<String> splitAtAny(String text, String separators) {
    StringBuilder unified = new StringBuilder(text);
    for (int i = 0; i < text.length(); i++) {
      if (separators.indexOf(text.charAt(i)) >= 0) {
        unified.setCharAt(i, separators.charAt(0));
      }
    }
    return splitAt(unified.toString(), separators.isEmpty() ? "" : separators.substring(0, 1));
  }

  private static List<String> splitAt(String text, String separator) {
    List<String> pieces = new ArrayList<>();
    int start = 0;
    for (int end = text.indexOf(separator);
        end >= 0 && !separator.isEmpty();
        end = text.indexOf(separator, start)) {
      pieces.add(text.substring(start, end));
      start = end + separator.length();
    }
    pieces.add(text.substring(start));
    return pieces;
  }

  private long pieces(long variable, List<String> pieces) {
    long block = strings.newArray(variable, pieces.size());
    for (int i = 0; i < pieces.size(); i++) {
      strings.store(block + 1 + i, Strings.LONG, pieces.get(i));
    }
    return block;
  }

  private List<String> words(String text, long separators) {
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      if (i == text.length() || Sets.contains(memory, text.charAt(i), separators) != 0) {
        if (i > start) {
          words.add(text.substring(start, i));
        }
        start = i + 1;
      }
    }
    return words;
  }
}
