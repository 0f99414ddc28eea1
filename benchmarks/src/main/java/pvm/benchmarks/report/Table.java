package pvm.benchmarks.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pvm.pcode.syntax.Quoting;

/** Figures in named rows and columns, which appear in the order of their first use. */
public final class Table {
  final String title;
  final Set<String> columns = new LinkedHashSet<>();
  final Map<String, Map<String, Figure>> rows = new LinkedHashMap<>();

  private final String rowHeading;

  /** The title should name the unit. */
  public Table(String title, String rowHeading) {
    this.title = title;
    this.rowHeading = rowHeading;
  }

  public void put(Object row, Object column, Figure figure) {
    columns.add(column.toString());
    rows.computeIfAbsent(row.toString(), unused -> new LinkedHashMap<>())
        .put(column.toString(), figure);
  }

  /** Two columns, of which the first is to be divided by the second. */
  public record Ratio(Object dividend, Object divisor) {
    @Override
    public String toString() {
      return dividend + " ÷ " + divisor;
    }
  }

  /** A table of those ratios for which there are figures, with their geometric means. */
  public Table ratios(List<Ratio> ratios) {
    Table table = new Table("Ratios", rowHeading);
    Map<Ratio, Double> means = new LinkedHashMap<>();
    for (Ratio ratio : ratios) {
      List<Double> logarithms = new ArrayList<>();
      rows.forEach(
          (row, figures) -> {
            Figure dividend = figures.get(ratio.dividend().toString());
            Figure divisor = figures.get(ratio.divisor().toString());
            if (dividend != null && divisor != null) {
              table.put(row, ratio, Figure.exactly(dividend.value() / divisor.value()));
              logarithms.add(Math.log(dividend.value() / divisor.value()));
            }
          });
      logarithms.stream()
          .mapToDouble(Double::doubleValue)
          .average()
          .ifPresent(mean -> means.put(ratio, Math.exp(mean)));
    }
    if (table.rows.size() > 1) {
      means.forEach((ratio, mean) -> table.put("geometric mean", ratio, Figure.exactly(mean)));
    }
    return table;
  }

  /** The table in Markdown, padded so that it reads well in a terminal too. */
  String markdown() {
    List<List<String>> lines = new ArrayList<>();
    lines.add(Stream.concat(Stream.of(rowHeading), columns.stream()).map(Table::escape).toList());
    rows.forEach(
        (row, figures) ->
            lines.add(
                Stream.concat(
                        Stream.of(escape(row)),
                        columns.stream().map(column -> Objects.toString(figures.get(column), "-")))
                    .toList()));
    int[] widths = new int[columns.size() + 1];
    Arrays.setAll(
        widths, i -> lines.stream().mapToInt(line -> line.get(i).length()).reduce(3, Math::max));
    lines.add(
        1,
        IntStream.range(0, widths.length)
            .mapToObj(i -> "-".repeat(widths[i] - 1) + (i == 0 ? "-" : ":"))
            .toList());
    StringBuilder text = new StringBuilder("**" + title + "**\n\n");
    for (List<String> line : lines) {
      for (int i = 0; i < widths.length; i++) {
        String padding = " ".repeat(widths[i] - line.get(i).length());
        text.append("| ")
            .append(i == 0 ? line.get(i) + padding : padding + line.get(i))
            .append(' ');
      }
      text.append("|\n");
    }
    return text.toString();
  }

  /** A row may bear the name of a user's file. */
  private static String escape(String name) {
    return Quoting.printable(name).replaceAll("[\\\\|<>&*`\\[\\]]", "\\\\$0");
  }
}
