package pvm.pcode.routine;

/**
 * The standard library of C. A string is the address of characters that end with a zero. {@code
 * room} is how many bytes the array at the address before it has, so that a routine can trap where
 * C would write past the end. {@code kinds} is a constant string with a letter for the type of each
 * of the arguments that lie at {@code values}; for scanf, each of those is an address and its room.
 */
public enum CRoutine implements Routine {
  PUTCHAR(700, "c -> c", "Write a character."),
  PUTS(701, "s -> n", "Write a string and a newline."),
  FPUTC(702, "c stream -> c", "Write a character to a stream."),
  FPUTS(703, "s stream -> n", "Write a string to a stream."),
  FFLUSH(704, "stream -> zero", "Write out what the streams have buffered."),
  GETCHAR(705, "-> c", "Read a character; -1 at the end."),
  FGETC(706, "stream -> c", "Read a character from a stream."),
  UNGETC(707, "c stream -> c", "Put a character back."),
  GETS(708, "to room -> to", "Read a line without its newline."),
  FGETS(709, "to room size stream -> to", "Read a line of fewer than size characters."),
  FEOF(710, "stream -> boolean", "Whether a read has met the end."),
  PRINTF(711, "format kinds values -> n", "Write values as a format says."),
  FPRINTF(712, "stream format kinds values -> n", "The same, to a stream."),
  SPRINTF(713, "to room format kinds values -> n", "The same, into a string."),
  SNPRINTF(714, "to room size format kinds values -> n", "The same, storing at most size bytes."),
  SCANF(715, "format kinds values -> n", "Read values as a format says."),
  FSCANF(716, "stream format kinds values -> n", "The same, from a stream."),
  SSCANF(717, "s format kinds values -> n", "The same, from a string."),

  STRLEN(720, "s -> n", "The length of a string."),
  STRCMP(721, "s t -> order", "Compare strings."),
  STRNCMP(722, "s t n -> order", "Compare at most n characters."),
  STRCASECMP(723, "s t -> order", "Compare strings, whatever their letter case."),
  STRCPY(724, "to room s -> to", "Copy a string."),
  STRNCPY(725, "to room s n -> to", "Copy n characters, padding with zeros."),
  STRCAT(726, "to room s -> to", "Append a string."),
  STRNCAT(727, "to room s n -> to", "Append at most n characters."),
  STRCHR(728, "s c -> address", "Find the first c."),
  STRRCHR(729, "s c -> address", "Find the last c."),
  STRSTR(730, "s t -> address", "Find t in s."),
  STRSPN(731, "s set -> n", "Count the first characters that are in the set."),
  STRCSPN(732, "s set -> n", "Count the first characters that are not in the set."),
  STRPBRK(733, "s set -> address", "Find the first character that is in the set."),
  STRTOK(734, "s set -> address", "Cut off the next word between characters of the set."),
  STRDUP(735, "s -> address", "Copy a string to the heap."),

  ISALNUM(740, "c -> boolean", "Whether it is a letter or digit."),
  ISALPHA(741, "c -> boolean", "Whether it is a letter."),
  ISBLANK(742, "c -> boolean", "Whether it is a space or tab."),
  ISCNTRL(743, "c -> boolean", "Whether it is a control character."),
  ISDIGIT(744, "c -> boolean", "Whether it is a digit."),
  ISGRAPH(745, "c -> boolean", "Whether it is visible."),
  ISLOWER(746, "c -> boolean", "Whether it is a small letter."),
  ISPRINT(747, "c -> boolean", "Whether it is visible or a space."),
  ISPUNCT(748, "c -> boolean", "Whether it is punctuation."),
  ISSPACE(749, "c -> boolean", "Whether it is white space."),
  ISUPPER(750, "c -> boolean", "Whether it is a capital letter."),
  ISXDIGIT(751, "c -> boolean", "Whether it is a hexadecimal digit."),
  TOLOWER(752, "c -> c", "The small letter for a capital."),
  TOUPPER(753, "c -> c", "The capital for a small letter."),

  MALLOC(755, "bytes type -> address", "Allocate cells for as many bytes of values of a type."),
  CALLOC(756, "count bytes type -> address", "The same for count times as many, set to zero."),
  REALLOC(757, "address bytes type -> address", "Give a block another size."),
  FREE(758, "address ->", "Free a block, unless the address is null."),
  TO_VOID(759, "address type -> pointer", "Make a void pointer that remembers its target's type."),
  FROM_VOID(760, "pointer type -> address", "Undo that; trap if the target is laid out otherwise."),
  MEMSET(761, "pointer room c bytes -> pointer", "Set the bytes of values."),
  MEMMOVE(762, "pointer room from bytes -> pointer", "Copy the bytes of values."),
  MEMCMP(763, "p q bytes -> order", "Compare the bytes of values."),
  ARRAY_LENGTH(764, "n cells -> n", "Trap unless an array can have n elements of that size."),

  ATOI(766, "s -> a", "The int that a string begins with."),
  ATOL(767, "s -> a", "The long that a string begins with."),
  ATOF(768, "s -> x", "The real that a string begins with."),
  STRTOL(769, "s end base -> a", "Read a long from a string, and store where it ends."),
  STRTOD(770, "s end -> x", "Read a real from a string, and store where it ends."),
  RAND(771, "-> a", "The next pseudo-random number."),
  SRAND(772, "seed ->", "Start the pseudo-random numbers anew."),
  UNIX_TIME(773, "address -> seconds", "The time since 1970, also stored unless address is null."),
  CLOCK_TICKS(774, "-> microseconds", "The time since the library's first use."),
  ARGC(775, "-> n", "The number of the program's arguments, its name included."),
  ARGV(776, "-> address", "Those arguments, as an array of strings."),

  CBRT(780, "x -> y", "Cube root."),
  EXP2(781, "x -> y", "2 to the power of x."),
  EXPM1(782, "x -> y", "e to the power of x, less 1."),
  LOG1P(783, "x -> y", "The natural logarithm of 1 + x."),
  RINT(784, "x -> y", "The nearest whole real, a half to the even one."),
  FMIN(785, "x y -> z", "The smaller real."),
  FMAX(786, "x y -> z", "The greater real."),
  COPYSIGN(787, "x y -> z", "x with the sign of y."),
  LDEXP(788, "x n -> y", "x times 2 to the power of n."),
  FREXP(789, "x address -> y", "The fraction of x in 0.5..1; stores the power of 2."),
  MODF(790, "x address -> y", "The fractional part of x; stores the whole part."),
  ISNAN(791, "x -> boolean", "Whether it is not a number."),
  ISINF(792, "x -> sign", "1 or -1 for an infinity, and otherwise 0."),
  ISFINITE(793, "x -> boolean", "Whether it is a finite number.");

  /** The numbers that stand for streams. */
  public static final int STDIN = 1;

  public static final int STDOUT = 2;
  public static final int STDERR = 3;

  /** The room at an address of which the compiler knows nothing. */
  public static final long UNKNOWN_ROOM = -1;

  private final Spec spec;

  CRoutine(int number, String stack, String meaning) {
    this.spec = new Spec(number, stack, meaning);
  }

  @Override
  public Spec spec() {
    return spec;
  }
}
