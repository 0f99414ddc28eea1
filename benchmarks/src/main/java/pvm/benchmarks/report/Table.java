package pvm.benchmarks.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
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
  private final Map<String, String> groups = new LinkedHashMap<>();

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

  /** Puts a row into a group, whose ratios are summed up apart from the others. */
  public void group(Object row, String group) {
    groups.put(row.toString(), group);
  }

  /** A table of those ratios for which there are figures, with a summary after each group. */
  public Table ratios(List<Ratio> ratios) {
    Table table = new Table("Ratios", rowHeading);
    Map<String, List<String>> members = new LinkedHashMap<>();
    for (String row : rows.keySet()) {
      members.computeIfAbsent(groups.getOrDefault(row, ""), unused -> new ArrayList<>()).add(row);
    }
    members.forEach((group, names) -> addRatios(table, ratios, group, names));
    return table;
  }

  private void addRatios(Table table, List<Ratio> ratios, String group, List<String> names) {
    Map<Ratio, List<Double>> values = new LinkedHashMap<>();
    for (String row : names) {
      Map<String, Figure> figures = requireNonNull(rows.get(row));
      for (Ratio ratio : ratios) {
        Figure dividend = figures.get(ratio.dividend().toString());
        Figure divisor = figures.get(ratio.divisor().toString());
        if (dividend != null && divisor != null) {
          double value = dividend.value() / divisor.value();
          table.put(row, ratio, Figure.exactly(value));
          values.computeIfAbsent(ratio, unused -> new ArrayList<>()).add(value);
        }
      }
    }
    if (names.stream().filter(table.rows::containsKey).count() < 2) {
      return;
    }
    values.forEach(
        (ratio, all) -> {
          Figure mean = Figure.geometricMeanOf(all);
          if (group.isEmpty()) {
            table.put("geometric mean", ratio, mean);
          } else {
            table.put(group + ": geometric mean", ratio, mean);
            table.put(group + ": worst", ratio, Figure.exactly(Collections.max(all)));
          }
        });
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
