package pvm.benchmarks.report;

import java.util.List;
import java.util.Locale;

/**
 * A measured number.
 *
 * @param error JMH's 99.9% confidence interval, or for a median, half the range of the samples; 0
 *     if there is none
 */
public record Figure(double value, double error) {
  public Figure {
    error = Double.isFinite(error) ? error : 0;
  }

  public static Figure exactly(double value) {
    return new Figure(value, 0);
  }

  public static Figure medianOf(List<Double> samples) {
    List<Double> sorted = samples.stream().sorted().toList();
    int last = sorted.size() - 1;
    return new Figure(
        (sorted.get(last / 2) + sorted.get((last + 1) / 2)) / 2,
        (sorted.get(last) - sorted.get(0)) / 2);
  }

  static Figure geometricMeanOf(List<Double> values) {
    return exactly(Math.exp(values.stream().mapToDouble(Math::log).average().orElseThrow()));
  }

  public Figure times(double factor) {
    return new Figure(value * factor, error * factor);
  }

  /** The value alone, to about three digits. */
  String rounded() {
    return format(value);
  }

  @Override
  public String toString() {
    return error == 0 ? format(value) : format(value) + " ± " + format(error);
  }

  private String format(double number) {
    return String.format(
        Locale.ROOT,
        value >= 100 ? "%,.0f" : value >= 10 ? "%.1f" : value >= 1 ? "%.2f" : "%.3f",
        number);
  }
}
