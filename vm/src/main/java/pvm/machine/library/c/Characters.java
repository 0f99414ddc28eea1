package pvm.machine.library.c;

import pvm.pcode.routine.CRoutine;

/** The functions of ctype.h, in the C locale. */
final class Characters {
  private Characters() {}

  static long call(CRoutine routine, int c) {
    return switch (routine) {
      case TOLOWER -> lower(c);
      case TOUPPER -> isIn(CRoutine.ISLOWER, c) ? c - 'a' + 'A' : c;
      default -> isIn(routine, c) ? 1 : 0;
    };
  }

  static int lower(int c) {
    return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c;
  }

  static boolean isSpace(int c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
  }

  /** The value of a digit or letter in a base, or -1. */
  static int digit(int c, int base) {
    return c >= 0 && c <= 'z' ? Character.digit(c, base) : -1;
  }

  private static boolean isIn(CRoutine kind, int c) {
    return switch (kind) {
      case ISALNUM -> digit(c, Character.MAX_RADIX) >= 0;
      case ISALPHA -> digit(c, Character.MAX_RADIX) >= 10;
      case ISBLANK -> c == ' ' || c == '\t';
      case ISCNTRL -> (c >= 0 && c < ' ') || c == 0x7F;
      case ISDIGIT -> c >= '0' && c <= '9';
      case ISGRAPH -> c > ' ' && c <= '~';
      case ISLOWER -> c >= 'a' && c <= 'z';
      case ISPRINT -> c >= ' ' && c <= '~';
      case ISPUNCT -> isIn(CRoutine.ISGRAPH, c) && !isIn(CRoutine.ISALNUM, c);
      case ISSPACE -> isSpace(c);
      case ISUPPER -> c >= 'A' && c <= 'Z';
      default -> digit(c, 16) >= 0;
    };
  }
}
