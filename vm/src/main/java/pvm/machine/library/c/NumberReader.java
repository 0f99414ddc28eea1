package pvm.machine.library.c;

import pvm.machine.io.ByteInput;

/**
 * Reads one number, for scanf, strtol and strtod. It takes characters while they could still become
 * a number, as in {@code 1e+}, and notes how many of them are one.
 */
final class NumberReader {
  /** A real's text is cut off here, far beyond the digits that can matter. */
  private static final int LONGEST_REAL = 100_000;

  private final CharacterSource source;
  private int left;
  private int taken;
  private int valid;

  NumberReader(CharacterSource source, int width) {
    this.source = source;
    this.left = width;
  }

  /** How many characters the number took, white space included; 0 if there was none. */
  int validLength() {
    return valid;
  }

  /**
   * Reads an integer, whose prefix tells the base if that is 0. One too large gives the nearest.
   */
  long integer(int wantedBase, boolean unsigned) {
    boolean negative = sign();
    int base = wantedBase == 0 ? 10 : wantedBase;
    if ((wantedBase == 0 || wantedBase == 16) && accept('0')) {
      valid = taken;
      base = accept('x') || wantedBase == 16 ? 16 : 8;
    }
    long limit = unsigned ? -1 : negative ? Long.MIN_VALUE : Long.MAX_VALUE;
    long value = 0;
    while (Characters.digit(peek(), base) >= 0) {
      int digit = Characters.digit(take(), base);
      boolean fits =
          value >>> Integer.SIZE == 0
              || Long.compareUnsigned(value, Long.divideUnsigned(limit - digit, base)) <= 0;
      value = fits ? value * base + digit : limit;
      valid = taken;
    }
    return negative ? -value : value;
  }

  double real() {
    double sign = sign() ? -1 : 1;
    left = Math.min(left, LONGEST_REAL);
    int first = Characters.lower(peek());
    double magnitude =
        first == 'i'
            ? infinity()
            : first == 'n' && word("nan") ? Double.NaN : first == 'n' ? 0 : finite();
    return valid == 0 ? 0 : Math.copySign(magnitude, sign);
  }

  private double infinity() {
    if (word("inf")) {
      word("inity");
    }
    return Double.POSITIVE_INFINITY;
  }

  private double finite() {
    boolean zero = accept('0');
    valid = zero ? taken : 0;
    boolean hex = zero && accept('x');
    String whole = digits(hex ? 16 : 10);
    boolean started = (zero && !hex) || !whole.isEmpty();
    boolean point = accept('.');
    valid = started ? taken : valid;
    String fraction = point ? digits(hex ? 16 : 10) : "";
    String exponent = "0";
    if ((started || !fraction.isEmpty()) && accept(hex ? 'p' : 'e')) {
      exponent = (!accept('+') && accept('-') ? "-0" : "0") + digits(10);
    }
    return Double.parseDouble(
        (hex ? "0x0" : "0") + whole + "." + fraction + (hex ? "p" : "e") + exponent);
  }

  private String digits(int base) {
    StringBuilder digits = new StringBuilder();
    while (Characters.digit(peek(), base) >= 0) {
      digits.append((char) take());
      valid = taken;
    }
    return digits.toString();
  }

  private boolean word(String letters) {
    for (int i = 0; i < letters.length(); i++) {
      if (!accept(letters.charAt(i))) {
        return false;
      }
    }
    valid = taken;
    return true;
  }

  /** Skips white space and a sign, and says whether that was a minus. */
  private boolean sign() {
    while (Characters.isSpace(peek())) {
      take();
    }
    return !accept('+') && accept('-');
  }

  private boolean accept(char lowerCase) {
    boolean found = Characters.lower(peek()) == lowerCase;
    if (found) {
      take();
    }
    return found;
  }

  private int peek() {
    return left > 0 ? source.peek() : ByteInput.END;
  }

  private int take() {
    left--;
    taken++;
    return source.read();
  }
}
