package pvm.compiler.oracle;

import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Some statements on one choice of values.
 *
 * @param template the line that it was made from
 * @param procedure its local variables and its body, on one line
 */
record Case(String template, String procedure) {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\?(\\w+)|\\{([^$][^}]*)}");

  /** What every case may use. {@code kind} tells which overload an argument chooses. */
  static final String PRELUDE =
      """
      {$mode objfpc}
      uses sysutils, strutils, math;
      type color = (red, green, blue); digit = 0..9; row = array of longint;
      var b: byte; w: word; i, code: longint; l: int64; q: qword; d: double; s: ansistring;
        t: string[5]; f: text; a: row; y, m, n, o: word;
      function kind(x: shortint): string; begin kind := 'shortint' end;
      function kind(x: byte): string; begin kind := 'byte' end;
      function kind(x: smallint): string; begin kind := 'smallint' end;
      function kind(x: word): string; begin kind := 'word' end;
      function kind(x: longint): string; begin kind := 'longint' end;
      function kind(x: cardinal): string; begin kind := 'cardinal' end;
      function kind(x: int64): string; begin kind := 'int64' end;
      function kind(x: qword): string; begin kind := 'qword' end;
      function kind(x: single): string; begin kind := 'single' end;
      function kind(x: double): string; begin kind := 'double' end;
      function kind(x: extended): string; begin kind := 'extended' end;
      function wide(x: longint): string; begin wide := 'longint' end;
      function wide(x: int64): string; begin wide := 'int64' end;
      function wide(x: double): string; begin wide := 'double' end;
      procedure give(line: ansistring); begin assign(f, 'in'); rewrite(f); writeln(f, line); reset(f) end;
      """;

  /** Whether reals need only agree in 13 digits, as Free Pascal computes them in 80 bits. */
  boolean isApproximate() {
    return template.startsWith("~");
  }

  /** Every choice of values for a template, or if they are too many, a fixed sample of them. */
  static List<Case> of(String template, int most) {
    List<List<Values.Value>> choices =
        PLACEHOLDER.matcher(template).results().map(Case::choices).toList();
    long count = choices.stream().mapToLong(List::size).reduce(1, Math::multiplyExact);
    LongStream numbers =
        count <= most
            ? LongStream.range(0, count)
            : new Random(template.hashCode()).longs(most, 0, count).distinct();
    return numbers.mapToObj(number -> numbered(template, choices, number)).toList();
  }

  private static List<Values.Value> choices(MatchResult placeholder) {
    return placeholder.group(1) != null
        ? Values.of(placeholder.group(1))
        : Stream.of(placeholder.group(2).split("\\|", -1))
            .map(word -> new Values.Value("", word))
            .toList();
  }

  /** The variable for the placeholder n is called vn, so a template can name it again. */
  private static Case numbered(String template, List<List<Values.Value>> choices, long number) {
    StringBuilder variables = new StringBuilder();
    StringBuilder start = new StringBuilder();
    StringBuilder body = new StringBuilder();
    Matcher placeholder = PLACEHOLDER.matcher(template.replaceFirst("^~ ", ""));
    long rest = number;
    for (int index = 0; placeholder.find(); index++) {
      List<Values.Value> values = choices.get(index);
      Values.Value value = values.get((int) (rest % values.size()));
      rest /= values.size();
      String name = "v" + (index + 1);
      if (!value.type().isEmpty()) {
        variables.append("var " + name + ": " + value.type() + "; ");
        start.append(name + " := " + value.text() + "; ");
      }
      placeholder.appendReplacement(
          body, Matcher.quoteReplacement(value.type().isEmpty() ? value.text() : name));
    }
    return new Case(
        template, variables + "begin " + start + placeholder.appendTail(body) + " end;");
  }
}
