package pvm.cli.dialogue;

import java.io.File;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pvm.machine.view.Places;
import pvm.pcode.syntax.Names;
import pvm.pcode.syntax.Quoting;
import pvm.pcode.type.RecordType;
import pvm.pcode.type.Type;

/**
 * The ways to finish a word.
 *
 * @param typed the part of the word that stands before the cursor
 * @param spaced whether a space should follow the finished word
 */
public record Completion(String typed, List<String> words, boolean spaced) {
  public static final Completion NONE = new Completion("", List.of(), false);

  /** Those of the words that start with what was typed, in any letter case. */
  public static Completion among(String typed, Collection<String> words, boolean spaced) {
    return new Completion(
        typed,
        words.stream()
            .filter(word -> word.regionMatches(true, 0, typed, 0, typed.length()))
            .distinct()
            .toList(),
        spaced);
  }

  /** The files and folders whose paths start so. */
  public static Completion ofPath(String typed) {
    String folder = typed.substring(0, typed.lastIndexOf('/') + 1);
    String start = typed.substring(folder.length());
    File[] files = new File(folder.isEmpty() ? "." : expandHome(folder)).listFiles();
    List<String> paths = new ArrayList<>();
    for (File file : files == null ? new File[0] : files) {
      String name = file.getName();
      if (name.startsWith(start)
          && (!name.startsWith(".") || !start.isEmpty())
          && name.equals(Quoting.printable(name))) {
        paths.add(folder + name + (file.isDirectory() ? "/" : ""));
      }
    }
    return new Completion(typed, paths, false);
  }

  /** No shell stands between a prompt and its user to say what {@code ~/} means. */
  public static String expandHome(String path) {
    return path.startsWith("~/") ? HistoryFile.home() + path.substring(1) : path;
  }

  /**
   * The names that fit, or after a dot or an arrow the fields of the record before it.
   *
   * @param variables gives the type of a variable, or null if there is none of that name
   */
  public static Completion ofName(
      String before,
      Supplier<Collection<String>> names,
      Function<String, @Nullable Type> variables) {
    int start = startOfName(before, before.length());
    String typed = before.substring(start);
    int selector = selectorBefore(before, start);
    if (selector == start) {
      return typed.isEmpty() ? NONE : among(typed, names.get(), false);
    }
    if (recordIn(typeBefore(before, selector, variables)) instanceof RecordType record) {
      return among(
          typed,
          record.fields().stream()
              .map(RecordType.Field::name)
              .filter(name -> !Names.isHidden(name))
              .toList(),
          false);
    }
    return NONE;
  }

  /** The type of the variable, element or field whose designator ends at an offset. */
  private static @Nullable Type typeBefore(
      String text, int end, Function<String, @Nullable Type> variables) {
    if (text.startsWith("^", end - 1)) {
      return partOf(typeBefore(text, end - 1, variables));
    }
    if (text.startsWith("]", end - 1)) {
      int indexes = 1;
      int open = end - 1;
      for (int depth = 1; depth > 0 && open > 0; ) {
        char c = text.charAt(--open);
        depth += c == ']' || c == ')' ? 1 : c == '[' || c == '(' ? -1 : 0;
        indexes += c == ',' && depth == 1 ? 1 : 0;
      }
      Type type = typeBefore(text, open, variables);
      for (int i = 0; i < indexes; i++) {
        type = partOf(type);
      }
      return type;
    }
    int start = startOfName(text, end);
    String name = text.substring(start, end);
    int selector = selectorBefore(text, start);
    if (selector == start) {
      Type type = variables.apply(name);
      return type instanceof Type.Reference reference ? reference.target() : type;
    }
    RecordType.Field field =
        recordIn(typeBefore(text, selector, variables)) instanceof RecordType record
            ? Places.fieldNamed(record, name)
            : null;
    return field == null ? null : field.type();
  }

  private static @Nullable Type recordIn(@Nullable Type type) {
    return type instanceof Type.Pointer pointer ? pointer.target() : type;
  }

  /** Where a dot or an arrow that ends at an offset starts; that offset if there is none. */
  private static int selectorBefore(String text, int end) {
    return text.startsWith("->", end - 2)
        ? end - 2
        : text.startsWith(".", end - 1) && !text.startsWith("..", end - 2) ? end - 1 : end;
  }

  private static int startOfName(String text, int end) {
    int start = end;
    while (start > 0
        && (Character.isLetterOrDigit(text.charAt(start - 1)) || text.charAt(start - 1) == '_')) {
      start--;
    }
    return start;
  }

  private static @Nullable Type partOf(@Nullable Type type) {
    return type == null ? null : type.part();
  }
}
