package pvm.pcode.routine;

/**
 * Pascal files. {@code f} is the address of a file variable; nil stands for standard input where
 * one is read, and for standard output where one is written.
 */
public enum FileRoutine implements Routine {
  STANDARD_FILE(500, "n -> f", "The variable for input (0), output (1) or errors (2)."),
  ISO_FILES(501, "->", "From now on, read and write text as ISO 7185 says."),
  IO_CHECKS(502, "on ->", "Whether a failure traps, or is kept for io_result."),
  IO_RESULT(503, "-> code", "The number of the last failure, which is then forgotten."),
  ASSIGN(504, "f name ->", "Give a file its name."),
  BIND(505, "f n ->", "Name it after command-line argument n, if there is one."),
  RESET(506, "f type ->", "Open it at its start; the type of its elements is longstring for text."),
  REWRITE(507, "f type ->", "Make it empty and open it. One without a name is kept in memory."),
  APPEND_FILE(508, "f ->", "Open a text for writing at its end."),
  CLOSE(509, "f ->", "Close it."),
  FLUSH(510, "f ->", "Write out its buffer."),
  ERASE(511, "f ->", "Delete it."),
  RENAME(512, "f name ->", "Rename it."),
  FILE_EXISTS(513, "name -> boolean", "Whether there is such a file."),
  DELETE_FILE(514, "name -> boolean", "Delete a file, and say whether that worked."),
  EOF(515, "f -> boolean", "Whether it is at its end."),
  BUFFER(516, "f -> address", "Its buffer variable, which is filled now if it is being read."),
  GET(517, "f ->", "Move past the element in the buffer."),
  PUT(518, "f ->", "Write the buffer."),
  FETCH(519, "f -> address", "Read an element into the buffer and move past it."),
  SEEK(520, "f n ->", "Go to element n, counted from 0."),
  FILE_POSITION(521, "f -> n", "The number of the next element."),
  FILE_SIZE(522, "f -> n", "How many elements it has."),
  TRUNCATE(523, "f ->", "Cut it off here."),
  EOLN(530, "f -> boolean", "Whether a text is at the end of a line."),
  SEEK_EOF(531, "f -> boolean", "Skip white space, and then as eof."),
  SEEK_EOLN(532, "f -> boolean", "Skip blanks, and then as eoln."),
  READ_INTEGER(533, "f -> a", "Read an integer."),
  READ_UNSIGNED(554, "f -> a", "Read a 64-bit unsigned integer."),
  READ_REAL(534, "f -> x", "Read a real."),
  READ_CHAR(535, "f -> c", "Read a character."),
  READ_STRING(536, "f to room ->", "Read to the end of the line, or until the string is full."),
  READ_NAME(537, "f type -> a", "Read a named value."),
  READ_LINE(538, "f ->", "Skip past the end of the line."),
  WRITE_INTEGER(540, "f a width ->", "Write an integer, on the right of a field."),
  WRITE_UNSIGNED(541, "f a width ->", "Write an unsigned integer."),
  WRITE_REAL(542, "f x width places bytes ->", "Write a real; see real_text."),
  WRITE_CHAR(543, "f c width ->", "Write a character."),
  WRITE_STRING(544, "f s width ->", "Write a string."),
  WRITE_CHARS(545, "f address n width ->", "Write an array of characters."),
  WRITE_NAME(546, "f a width type ->", "Write a boolean or a named value."),
  WRITE_LINE(547, "f ->", "End the line."),
  PAGE(548, "f ->", "End any unfinished line and write a form feed."),
  WEB_FILES(550, "->", "From now on, treat files as WEB programs expect."),
  RESET_NAMED(551, "f type name options ->", "Name a file as WEB programs do, and reset it."),
  REWRITE_NAMED(552, "f type name options ->", "Name a file as WEB programs do, and rewrite it."),
  ERROR_STATUS(553, "f -> code", "Why it failed to open, or 0 if it did not.");

  /** The width of a field for which the program gave none. */
  public static final int NO_WIDTH = -32767;

  private final Spec spec;

  FileRoutine(int number, String stack, String meaning) {
    this.spec = new Spec(number, stack, meaning);
  }

  @Override
  public Spec spec() {
    return spec;
  }
}
