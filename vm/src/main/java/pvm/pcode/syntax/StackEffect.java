package pvm.pcode.syntax;

/** How many values an instruction takes from the operand stack, and how many it leaves. */
public record StackEffect(int pops, int pushes) {
  /** Counts the words on each side of a picture such as {@code a b -> sum}. */
  public static StackEffect parse(String picture) {
    int arrow = picture.indexOf("->");
    return new StackEffect(words(picture, 0, arrow), words(picture, arrow + 2, picture.length()));
  }

  private static int words(String text, int from, int to) {
    int count = 0;
    for (int i = from; i < to; i++) {
      if (text.charAt(i) != ' ' && (i == from || text.charAt(i - 1) == ' ')) {
        count++;
      }
    }
    return count;
  }
}
