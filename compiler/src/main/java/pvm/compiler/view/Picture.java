package pvm.compiler.view;

import java.util.Arrays;
import java.util.List;
import pvm.pcode.syntax.Quoting;

/** A graph in Graphviz's language. Whatever text it is given stays text in a label. */
public final class Picture {
  /** A longer line, such as a long string, is cut. */
  private static final int WIDEST_LINE = 100;

  /** Graphviz refuses a quoted string of 16,384 bytes, but joins strings that have a + between. */
  private static final int LINES_PER_STRING = 20;

  /** How a node looks. */
  enum Shape {
    /** An operation with a value. */
    VALUE("shape=box, style=\"rounded,filled\", fillcolor=\"#e8f0fe\"", "\\n"),
    /** A name or a constant. */
    LEAF("shape=box, style=\"rounded,filled\", fillcolor=\"#e6f4ea\"", "\\n"),
    /** A statement, or an instruction without a value. */
    ACTION("shape=box, style=filled, fillcolor=\"#fef7e0\"", "\\n"),
    /** Lines of code, flush left. */
    CODE("shape=box, fontname=Courier, margin=\"0.15,0.08\"", "\\l");

    private final String attributes;
    private final String lineEnd;

    Shape(String attributes, String lineEnd) {
      this.attributes = attributes;
      this.lineEnd = lineEnd;
    }
  }

  private final StringBuilder text = new StringBuilder();
  private int nodes;
  private int clusters;

  Picture(String name, String... settings) {
    text.append("digraph ").append(name).append(" {\n");
    statement("graph [fontname=Helvetica, fontsize=12, nodesep=0.3, ranksep=0.35]");
    statement("node [fontname=Helvetica, fontsize=11, height=0.3, width=0.4]");
    statement("edge [fontname=Helvetica, fontsize=10, arrowsize=0.7]");
    Arrays.stream(settings).forEach(this::statement);
  }

  /** Adds a node, and returns the number by which edges name it. */
  int node(Shape shape, List<String> lines) {
    StringBuilder label = new StringBuilder();
    for (int i = 0; i < lines.size(); i++) {
      label
          .append(i > 0 && i % LINES_PER_STRING == 0 ? "\" + \"" : "")
          .append(escape(lines.get(i)))
          .append(shape.lineEnd);
    }
    statement("n" + ++nodes + " [" + shape.attributes + ", label=\"" + label + "\"]");
    return nodes;
  }

  void edge(int from, int to, String label) {
    statement(
        "n" + from + " -> n" + to + (label.isEmpty() ? "" : " [label=\" " + escape(label) + "\"]"));
  }

  /** Draws a titled frame round the nodes that {@code content} adds. */
  void cluster(String title, Runnable content) {
    text.append("  subgraph cluster").append(++clusters).append(" {\n");
    statement("graph [color=gray, labeljust=l, label=\"" + escape(title) + "\"]");
    content.run();
    text.append("  }\n");
  }

  public String toDot() {
    return text + "}\n";
  }

  private void statement(String statement) {
    text.append("  ").append(statement).append(";\n");
  }

  private static String escape(String line) {
    String shown =
        Quoting.printable(
            line.length() > WIDEST_LINE ? line.substring(0, WIDEST_LINE) + "..." : line);
    // Graphviz reads backslash escapes and HTML entities even in a quoted label.
    return shown.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;");
  }
}
