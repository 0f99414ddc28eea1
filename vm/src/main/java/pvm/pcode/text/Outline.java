package pvm.pcode.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import pvm.pcode.syntax.LineScanner;
import pvm.pcode.syntax.SyntaxException;

/**
 * Splits P-code text into statements, and those into procedures and the main program. Books mark no
 * procedure's end, so where there is no {@code .end}, it is found from the code.
 */
final class Outline {
  /** The statements of the main program, and those of each procedure starting with its ent. */
  final List<List<Statement>> bodies = new ArrayList<>();

  /** The directives that concern the whole module. */
  final List<Statement> declarations = new ArrayList<>();

  private static final Set<String> MODULE_DIRECTIVES =
      Set.of(".source", ".language", ".record", ".global", ".extern");
  static final Set<String> JUMPS = Set.of("ujp", "fjp", "tjp", "xjp");
  static final Set<String> EXITS = Set.of("ujp", "xjp", "gto", "ret", "stp");

  private final List<Statement> statements = new ArrayList<>();
  private int sourceLine = -1;

  Outline(String text, List<SyntaxException> faults) {
    int number = 0;
    for (Iterator<String> lines = text.lines().iterator();
        lines.hasNext() && faults.size() < Assembler.MAX_FAULTS; ) {
      try {
        read(new LineScanner(lines.next(), ++number));
      } catch (SyntaxException fault) {
        faults.add(fault);
      }
    }
    List<Statement> main = new ArrayList<>();
    bodies.add(main);
    int at = 0;
    while (at < statements.size()) {
      if (statements.get(at).is("ent")) {
        int end = endOfProcedure(at);
        bodies.add(statements.subList(at, end));
        at = end;
      } else {
        main.add(statements.get(at++));
      }
    }
  }

  private void read(LineScanner in) throws SyntaxException {
    if (in.atEnd()) {
      return;
    }
    LineScanner start = in.copy();
    String word = in.word("an instruction").toLowerCase(Locale.ROOT);
    int line = sourceLine < 0 ? in.line() : sourceLine;
    Statement statement = new Statement(word, in.copy(), line);
    while (in.accept(":")) {
      statements.add(new Statement("lab", start, line));
      if (in.atEnd()) {
        return;
      }
      start = in.copy();
      word = in.word("an instruction").toLowerCase(Locale.ROOT);
      statement = new Statement(word, in.copy(), line);
    }
    if (word.equals(".line")) {
      sourceLine = (int) in.integer(0, Integer.MAX_VALUE);
      in.expectEnd();
    } else {
      (MODULE_DIRECTIVES.contains(word) ? declarations : statements).add(statement);
    }
  }

  /** Ends a procedure at its last ret, or at the end of later code that its jumps lead to. */
  private int endOfProcedure(int entry) {
    int limit = entry + 1;
    int lastReturn = -1;
    Map<String, Integer> labels = new HashMap<>();
    for (; limit < statements.size() && !statements.get(limit).is("ent"); limit++) {
      Statement statement = statements.get(limit);
      if (statement.is(".end")) {
        return limit + 1;
      }
      lastReturn = statement.is("ret") ? limit : lastReturn;
      for (String label : statement.is("lab") ? words(statement) : List.<String>of()) {
        labels.putIfAbsent(label, limit);
      }
    }
    int last = lastReturn < 0 ? limit : lastReturn;
    for (int at = entry; at < limit; at++) {
      Statement statement = statements.get(at);
      for (String label : JUMPS.contains(statement.word()) ? words(statement) : List.<String>of()) {
        last = Math.max(last, labels.getOrDefault(label, last));
      }
      if (at >= last && EXITS.contains(statement.word())) {
        return at + 1;
      }
    }
    return limit;
  }

  /** The labels or names that a statement starts its operands with, in lower case. */
  static List<String> words(Statement statement) {
    List<String> words = new ArrayList<>();
    LineScanner in = statement.operands();
    try {
      in.accept("-");
      while (!in.atEnd() && !in.sees(':')) {
        words.add(in.word("a label").toLowerCase(Locale.ROOT));
      }
    } catch (SyntaxException e) {
      // The assembler reports it when it reads the operands in earnest.
    }
    return words;
  }
}
