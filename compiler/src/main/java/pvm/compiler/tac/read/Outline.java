package pvm.compiler.tac.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pvm.compiler.source.Diagnostics;
import pvm.compiler.source.SourceFile;
import pvm.compiler.source.Span;
import pvm.pcode.syntax.LineScanner;
import pvm.pcode.syntax.SyntaxException;

/** Splits three-address text into lines, and those into procedures and the main program. */
final class Outline {
  /** The lines of the main program, and those of each procedure starting with its entry. */
  final List<List<Line>> bodies = new ArrayList<>();

  /** The directives that concern the whole program. */
  final List<Line> declarations = new ArrayList<>();

  static final List<String> PROGRAM_DIRECTIVES =
      List.of(".source", ".language", ".record", ".global", ".extern", ".unchecked", ".ieee");

  private static final Map<String, String> SYNONYMS =
      Map.of(
          "iffalse",
          "if_false",
          "iftrue",
          "if",
          "if_true",
          "if",
          "arg",
          "param",
          "func",
          "entry",
          "function",
          "entry",
          "proc",
          "entry",
          "procedure",
          "entry");

  /** {@code L1:}, and the line numbers {@code (3)}, {@code 3)}, {@code 3:} and {@code 3.}. */
  private static final Pattern LABEL =
      Pattern.compile("\\h*+(?:([\\w$.]++)\\h*+:(?!=)|\\(\\h*+(\\d++)\\h*+\\)(?!\\[)|(\\d++)[.)])");

  private static final Pattern JUMP = Pattern.compile("(?i)\\bgoto\\b\\h*+\\(?\\h*+([\\w$.]+)");

  private final Diagnostics diagnostics;
  private final SourceFile source;
  private final List<Line> lines = new ArrayList<>();
  private int sourceLine = -1;

  Outline(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
    this.source = diagnostics.source();
    for (int number = 1; number <= source.lineCount(); number++) {
      try {
        read(number);
      } catch (SyntaxException fault) {
        report(fault, diagnostics);
      }
    }
    List<Line> main = new ArrayList<>();
    bodies.add(main);
    int at = 0;
    while (at < lines.size()) {
      int end = lines.get(at).is("entry") ? endOfProcedure(at) : at;
      if (end > at) {
        bodies.add(lines.subList(at, end));
        at = end;
      } else {
        main.add(lines.get(at++));
      }
    }
  }

  static void report(SyntaxException fault, Diagnostics diagnostics) {
    diagnostics.error(fault);
  }

  /** The name by which a label is known, whatever its letter case or leading zeros. */
  static String labelKey(String label) {
    return label.replaceFirst("^0+(?=\\d)", "").toLowerCase(Locale.ROOT);
  }

  private void read(int number) throws SyntaxException {
    String text = source.line(number);
    int offset = source.startOfLine(number);
    int line = sourceLine < 0 ? number : sourceLine;
    LineScanner in = new LineScanner(text, number);
    Matcher label = LABEL.matcher(text);
    int from = 0;
    while (label.region(from, text.length()).lookingAt()) {
      int group = label.group(1) != null ? 1 : label.group(2) != null ? 2 : 3;
      lines.add(
          new Line(
              Line.LABEL,
              new LineScanner(label.group(group), number),
              new Span(offset + label.start(group), offset + label.end(group)),
              line));
      in.accept(label.group().replaceFirst("^\\h+", ""));
      from = label.end();
    }
    if (in.atEnd()) {
      return;
    }
    String rest = text.substring(from);
    Span span =
        new Span(
            offset + text.length() - rest.stripLeading().length(),
            offset + text.stripTrailing().length());
    String word =
        isAssignment(in.copy())
            ? Line.ASSIGNMENT
            : in.word("an instruction").toLowerCase(Locale.ROOT);
    if (word.equals(".line")) {
      sourceLine = (int) in.integer(0, Integer.MAX_VALUE);
      in.expectEnd();
    } else {
      (PROGRAM_DIRECTIVES.contains(word) ? declarations : lines)
          .add(new Line(SYNONYMS.getOrDefault(word, word), in, span, line));
    }
  }

  /** No word is a keyword before {@code =}, so a variable may be called {@code end}. */
  private static boolean isAssignment(LineScanner in) throws SyntaxException {
    if (!in.seesName()) {
      return in.sees('*') || in.sees('∗') || in.sees('(');
    }
    in.name("a name");
    return in.sees('=') || in.sees('[') || in.sees('←') || in.accept(":=");
  }

  /** Without an {@code end}, a procedure reaches to its last return and to where its jumps lead. */
  private int endOfProcedure(int entry) {
    int limit = entry + 1;
    int last = -1;
    Map<String, Integer> labels = new HashMap<>();
    for (; limit < lines.size() && !lines.get(limit).is("entry"); limit++) {
      Line line = lines.get(limit);
      if (line.is("end")) {
        return limit + 1;
      } else if (line.is("return")) {
        last = limit;
      } else if (line.is(Line.LABEL)) {
        labels.putIfAbsent(labelOf(line), limit);
      }
    }
    for (int at = entry; at < limit && last >= 0; at++) {
      Line line = lines.get(at);
      Matcher jump = JUMP.matcher(source.textOf(line.span()));
      if (jump.find()) {
        last = Math.max(last, labels.getOrDefault(labelKey(jump.group(1)), last));
      }
      if (at >= last && (line.is("return") || line.is("goto") || line.is("halt"))) {
        return at + 1;
      }
    }
    return limit;
  }

  /** The key of the label that a line defines; empty after an error. */
  String labelOf(Line line) {
    try {
      LineScanner in = line.in();
      String label = in.word("a label");
      in.accept(":");
      in.expectEnd();
      return labelKey(label);
    } catch (SyntaxException fault) {
      report(fault, diagnostics);
      return "";
    }
  }
}
