package pvm.pcode.routine;

/** Functions of reals, which follow IEEE 754 and never trap, and unsigned arithmetic. */
public enum MathRoutine implements Routine {
  SIN(100, "x -> y", "Sine."),
  COS(101, "x -> y", "Cosine."),
  TAN(102, "x -> y", "Tangent."),
  ASIN(103, "x -> y", "Arc sine."),
  ACOS(104, "x -> y", "Arc cosine."),
  ATAN(105, "x -> y", "Arc tangent."),
  ATAN2(106, "y x -> angle", "The angle of the point (x, y)."),
  SINH(107, "x -> y", "Hyperbolic sine."),
  COSH(108, "x -> y", "Hyperbolic cosine."),
  TANH(109, "x -> y", "Hyperbolic tangent."),
  EXP(110, "x -> y", "e to the power of x."),
  LN(111, "x -> y", "Natural logarithm."),
  LOG10(112, "x -> y", "Logarithm to the base 10."),
  LOG2(113, "x -> y", "Logarithm to the base 2."),
  POW(114, "x y -> z", "x to the power of y."),
  HYPOT(115, "x y -> z", "The distance of (x, y) from the origin."),
  FLOOR(116, "x -> y", "The whole real at or below x."),
  CEIL(117, "x -> y", "The whole real at or above x."),
  WHOLE(118, "x -> y", "The whole part of x, as a real."),
  FMOD(119, "x y -> z", "The remainder of x / y, with the sign of x."),
  ROUND_AWAY(120, "x -> y", "The nearest whole real, a half away from zero."),
  FINITE(121, "y name -> y", "Trap if y, the result of the function so named, is not finite."),
  SINGLE_TO_BITS(
      123, "x -> bits", "The 32 bits of the nearest single, and above them what rounding lost."),
  BITS_TO_SINGLE(124, "bits -> x", "The inverse; the upper 32 bits may be zero."),
  UNSIGNED_ADD(130, "a b -> c", "Add 64-bit unsigned integers; overflow traps."),
  UNSIGNED_SUBTRACT(131, "a b -> c", "Subtract 64-bit unsigned integers; overflow traps."),
  UNSIGNED_MULTIPLY(132, "a b -> c", "Multiply 64-bit unsigned integers; overflow traps."),
  UNSIGNED_DIVIDE(133, "a b -> c", "Divide 64-bit unsigned integers."),
  UNSIGNED_REMAINDER(134, "a b -> c", "The remainder of 64-bit unsigned integers."),
  UNSIGNED_TO_REAL(135, "a -> x", "Convert a 64-bit unsigned integer to a real."),
  UNSIGNED_IN_RANGE(
      136, "a low high -> a", "Trap unless a 64-bit unsigned integer lies between two bounds."),
  SCALE(
      137,
      "a b c -> d",
      "a * b / c, exactly, rounded to the nearest integer or an even one; overflow traps.");

  private final Spec spec;

  MathRoutine(int number, String stack, String meaning) {
    this.spec = new Spec(number, stack, meaning);
  }

  @Override
  public Spec spec() {
    return spec;
  }
}
