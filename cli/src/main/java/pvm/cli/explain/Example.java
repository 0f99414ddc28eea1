package pvm.cli.explain;

/**
 * A small program, and the command that shows what it does.
 *
 * @param file the name of the program's file, and after a space any remark on how it is saved
 */
public record Example(String file, String program, String command) {
  private static final String PROMPT = "\n$ ";

  /** Reads the file's name, the lines of the program, and a last line with the command. */
  static Example parse(String text) {
    int program = text.indexOf('\n');
    int command = text.lastIndexOf(PROMPT);
    return new Example(
        text.substring(0, program),
        text.substring(program + 1, command + 1),
        text.substring(command + PROMPT.length()).strip());
  }

  String describe(String title) {
    StringBuilder text = new StringBuilder(title + ", in " + file + ":\n\n");
    for (String line : program.split("\n", -1)) {
      text.append(line.isEmpty() ? "" : "    ").append(line).append('\n');
    }
    return text + "    $ " + command + "\n";
  }
}
