package pvm.benchmarks.report;

import java.util.List;
import java.util.Locale;
import pvm.pcode.syntax.Quoting;

/** Draws a table as an SVG bar chart: a group of bars for each row, on one scale from zero. */
final class Chart {
  private static final int WIDTH = 760;
  private static final int LEFT = 130;
  private static final int LONGEST_BAR = 560;
  private static final int LINE = 18;

  /** Okabe and Ito's colours, which people with any kind of colour vision can tell apart. */
  private static final List<String> COLOURS =
      List.of(
          "#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#f0e442", "#999999");

  private final StringBuilder shapes = new StringBuilder();
  private int y = LINE;

  private Chart() {}

  static String of(Table table) {
    Chart chart = new Chart();
    chart.draw(table);
    return "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\""
        + WIDTH
        + "\" height=\""
        + (chart.y + LINE)
        + "\" font-family=\"sans-serif\" font-size=\"12\">\n<title>"
        + escape(table.title)
        + "</title>\n<rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n"
        + chart.shapes
        + "</svg>\n";
  }

  private void draw(Table table) {
    double longest =
        table.rows.values().stream()
            .flatMap(row -> row.values().stream())
            .mapToDouble(figure -> figure.value() + Math.min(figure.error(), figure.value()))
            .reduce(Double.MIN_NORMAL, Math::max);
    List<String> columns = List.copyOf(table.columns);
    text(10, table.title, "font-size=\"15\" font-weight=\"bold\"");
    table.rows.forEach(
        (row, figures) -> {
          y += LINE + LINE / 2;
          text(10, row, "font-weight=\"bold\"");
          figures.forEach(
              (column, figure) ->
                  bar(
                      column,
                      figure,
                      LONGEST_BAR / longest,
                      COLOURS.get(columns.indexOf(column) % COLOURS.size())));
        });
  }

  private void bar(String label, Figure figure, double scale, String colour) {
    y += LINE;
    long length = Math.round(figure.value() * scale);
    long error = Math.min(Math.round(figure.error() * scale), length);
    text(LEFT - 6, label, "text-anchor=\"end\"");
    shapes.append(
        String.format(
            Locale.ROOT,
            "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"14\" fill=\"%s\"/>\n",
            LEFT,
            y - 11,
            length,
            colour));
    if (error > 0) {
      shapes.append(
          String.format(
              Locale.ROOT,
              "<path d=\"M%d %dv6v-3h%dv-3v6\" stroke=\"black\" fill=\"none\"/>\n",
              LEFT + length - error,
              y - 7,
              2 * error));
    }
    text(LEFT + length + error + 6, figure.rounded(), "fill=\"#333\"");
  }

  private void text(long x, String words, String attributes) {
    shapes.append(
        String.format(
            Locale.ROOT,
            "<text x=\"%d\" y=\"%d\" %s>%s</text>\n",
            x,
            y,
            attributes,
            escape(words)));
  }

  private static String escape(String words) {
    return Quoting.printable(words).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
