package pvm.machine.library.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The short cuts to a real's digits, against exact decimal arithmetic. */
class DigitsTest {
  private static final int TRIES = 20_000;

  private final Random random = new Random(1);

  /** Reals of every usual size, with many halves and many neighbours of a power of ten. */
  private double real() {
    double power = Math.pow(10, random.nextInt(28) - 8);
    return switch (random.nextInt(4)) {
      case 0 -> (random.nextDouble() + 0.01) * power;
      case 1 -> Math.scalb(1.0 + random.nextInt(1 << 20), -random.nextInt(30));
      case 2 -> (1 + random.nextInt(100_000)) / power;
      default -> power + (random.nextInt(9) - 4) * Math.ulp(power);
    };
  }

  @Test
  void digitsAreCorrectlyRounded() {
    for (int i = 0; i < TRIES; i++) {
      double value = real();
      int count = 1 + random.nextInt(17);
      BigDecimal exact = new BigDecimal(value);
      BigDecimal rounded = exact.round(new MathContext(count, RoundingMode.HALF_EVEN));
      Digits digits = Digits.of(value, count);
      assertThat(new BigDecimal("0." + digits.digits() + "e" + digits.point()))
          .as("%d digits of %s", count, exact)
          .isEqualByComparingTo(rounded);
      assertThat(digits.digits())
          .hasSize(rounded.compareTo(exact) < 0 ? count : rounded.stripTrailingZeros().precision());
    }
  }

  @Test
  void unitsAreCorrectlyRoundedOrLeftToExactArithmetic() {
    int sure = 0;
    for (int i = 0; i < TRIES; i++) {
      double value = real();
      int places = random.nextInt(10);
      long units = Decimals.units(-value, places, Double.BYTES);
      if (units != Decimals.UNSURE) {
        sure++;
        assertThat(BigDecimal.valueOf(units, places))
            .isEqualTo(new BigDecimal(value).setScale(places, RoundingMode.HALF_UP));
      }
    }
    assertThat(sure).isGreaterThan(TRIES / 2);
  }
}
