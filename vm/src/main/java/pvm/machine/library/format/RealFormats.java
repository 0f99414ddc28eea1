package pvm.machine.library.format;

import pvm.pcode.routine.FileRoutine;

/** A real as {@code write} and {@code str} give it, before it is put on the right of its field. */
public final class RealFormats {
  private static final int LONGEST = 255;
  private static final int MOST_PLACES = 216;
  private static final int CURRENCY_DECIMALS = 4;
  private static final int FIXED_POINT_PLACES = 18;
  private static final int ISO_WIDTH = 22;
  private static final int EXACT_DIGITS = 800;

  private RealFormats() {}

  /** Free Pascal's forms. How many digits it shows depends on the {@code bytes} of the type. */
  public static String free(double given, long width, long places, long bytes) {
    double value =
        bytes == Float.BYTES && Math.abs(given) <= Float.MAX_VALUE ? (float) given : given;
    int significant = bytes == Float.BYTES ? 10 : bytes == Double.BYTES ? 17 : 21;
    int exponentDigits = bytes == Float.BYTES ? 2 : bytes == Double.BYTES ? 3 : 4;
    int frame = " 0.E+".length() + exponentDigits;
    if (!Double.isFinite(value)) {
      String name = Double.isNaN(value) ? "Nan" : value > 0 ? "+Inf" : "-Inf";
      return width == FileRoutine.NO_WIDTH
          ? " ".repeat(frame + significant - 1 - name.length()) + name
          : name;
    }
    boolean negative = Double.doubleToRawLongBits(value) < 0;
    // An extended is held in 64 bits too, so its further digits would only be noise.
    Digits digits = bytes > Double.BYTES ? Digits.shortest(value) : Digits.of(value, significant);
    if (places >= 0) {
      int shown = (int) Math.min(places, MOST_PLACES);
      String text =
          (negative ? "-" : "") + digits.roundEagerly(digits.point() + shown).fixed(shown);
      if (text.length() <= LONGEST) {
        return text;
      }
    }
    int shown =
        width == FileRoutine.NO_WIDTH
            ? significant - 1
            : (int) Math.min(Math.max(width, frame + 1L) - frame, significant - 1);
    return (negative ? "-" : " ")
        + digits.roundEagerly(shown + 1).scientific(shown, 'E', exponentDigits);
  }

  /** The same forms for a currency or a comp: an integer of which the last digits are decimals. */
  public static String fixedPoint(long value, long decimals, long width, long places) {
    String all = value == 0 ? "" : Long.toUnsignedString(Math.abs(value));
    Digits digits =
        new Digits(all, value == 0 ? 1 : all.length() - (decimals == 0 ? 0 : CURRENCY_DECIMALS));
    if (places >= 0) {
      int shown = (int) Math.min(places, MOST_PLACES);
      return (value < 0 ? "-" : "") + digits.round(digits.point() + shown).fixed(shown);
    }
    int exponentDigits = decimals == 0 ? 4 : 2;
    int frame = " 0.E+".length() + exponentDigits;
    long wanted =
        width == FileRoutine.NO_WIDTH ? FIXED_POINT_PLACES : Math.max(width, frame + 1L) - frame;
    int shown = (int) Math.min(wanted, decimals == 0 ? FIXED_POINT_PLACES : LONGEST - frame);
    return (value < 0 ? "-" : " ") + digits.round(shown + 1).scientific(shown, 'E', exponentDigits);
  }

  /** The forms of ISO 7185, section 6.9.3.4, with two digits of exponent where they are enough. */
  public static String iso(double value, long width, long places) {
    Digits digits = Digits.of(value, EXACT_DIGITS);
    if (places != FileRoutine.NO_WIDTH) {
      int shown = (int) Math.min(places, Character.MAX_VALUE);
      Digits rounded = digits.round(digits.point() + shown);
      return (value < 0 && !rounded.isZero() ? "-" : "") + rounded.fixed(shown);
    }
    int exponentDigits = Math.abs(digits.point() - 1) >= 100 ? 3 : 2;
    long total = width == FileRoutine.NO_WIDTH ? ISO_WIDTH : Math.min(width, Character.MAX_VALUE);
    int shown = (int) Math.max(total - " 0.e+".length() - exponentDigits, 1);
    return (value < 0 ? "-" : " ") + digits.round(shown + 1).scientific(shown, 'e', exponentDigits);
  }
}
