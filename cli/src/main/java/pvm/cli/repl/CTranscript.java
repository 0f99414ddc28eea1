package pvm.cli.repl;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pvm.compiler.Language;
import pvm.compiler.SourceCompiler;
import pvm.compiler.frontend.FrontEnd;
import pvm.compiler.source.CompileException;
import pvm.compiler.source.Diagnostic;
import pvm.compiler.source.Diagnostics;
import pvm.compiler.source.SourceFile;
import pvm.compiler.source.Token;
import pvm.pcode.Procedure;
import pvm.pcode.syntax.Names;
import pvm.pcode.type.Type;

/**
 * Writes entries of C as a program. Declarations and functions stay at file scope and statements
 * move into {@code main}; so do initializers that C would not allow there. A name that is defined
 * anew gets a number.
 */
final class CTranscript {
  private static final Set<String> DECLARING =
      Set.of(
          "void",
          "char",
          "short",
          "int",
          "long",
          "float",
          "double",
          "signed",
          "unsigned",
          "_Bool",
          "bool",
          "struct",
          "union",
          "enum",
          "typedef",
          "static",
          "extern",
          "const",
          "volatile",
          "inline",
          "register",
          "auto");

  private final FrontEnd frontEnd;
  private final Set<String> headers =
      new TreeSet<>(List.of("ctype", "limits", "math", "stdbool", "stdio", "stdlib", "string"));
  private final Set<String> typeNames = new HashSet<>(List.of("FILE", "size_t"));
  private final Map<String, Integer> definitions = new HashMap<>(Map.of("main", 1));
  private final StringBuilder fileScope = new StringBuilder();
  private final StringBuilder body = new StringBuilder();
  private boolean passesArguments;

  /** The entry that is being added, and its tokens without comments. */
  private String text = "";

  private List<Token> tokens = List.of();

  private CTranscript(FrontEnd frontEnd) {
    this.frontEnd = frontEnd;
  }

  static String program(Collection<Entry> entries, FrontEnd frontEnd) {
    CTranscript transcript = new CTranscript(frontEnd);
    entries.forEach(transcript::add);
    transcript.declareUndeclared(entries);
    return transcript.text();
  }

  private String text() {
    return headers.stream()
            .map(header -> "#include <" + header + ".h>\n")
            .collect(Collectors.joining())
        + "\n"
        + fileScope
        + "\nint main("
        + (passesArguments ? "int argc, char *argv[]" : "void")
        + ") {\n"
        + body.toString().indent(4)
        + "    return 0;\n}\n";
  }

  /**
   * An entry makes an int of a name that nothing declares. Only the compiler can tell which those
   * are.
   */
  private void declareUndeclared(Collection<Entry> entries) {
    try {
      SourceCompiler.compile("", text(), Language.C);
    } catch (CompileException e) {
      Set<String> messages =
          e.diagnostics().stream().map(Diagnostic::message).collect(Collectors.toSet());
      entries.stream()
          .flatMap(entry -> entry.names(false).stream())
          .map(Names::display)
          .distinct()
          .sorted()
          .filter(name -> messages.contains("unknown name '" + name + "'"))
          .forEach(name -> fileScope.insert(0, "int " + name + ";\n"));
    }
  }

  private void add(Entry entry) {
    text = entry.text();
    tokens =
        frontEnd.lexer(new Diagnostics(SourceFile.of("", text))).all().stream()
            .filter(token -> token.kind() != Token.Kind.COMMENT)
            .toList();
    entry.names(false).stream()
        .map(Names::display)
        .filter(this::standsAtFileScope)
        .distinct()
        .forEach(name -> definitions.merge(name, 1, Integer::sum));
    boolean hasStatements = false;
    for (int start = 0; start < tokens.size(); ) {
      int end = endOfItem(start);
      if (tokens.get(start).kind() == Token.Kind.DIRECTIVE) {
        directive(start, end);
      } else if (declares(start)) {
        declaration(start, end);
      } else if (!tokens.get(start).is(";")) {
        hasStatements = true;
        statement(start, end, end == tokens.size() ? entry.result() : null);
      }
      start = end;
    }
    for (Procedure procedure : entry.module().procedures()) {
      if (!hasStatements
          && !procedure.imported()
          && Names.display(procedure.name()).equals("main")) {
        passesArguments |= procedure.parameters() > 0;
        body.append(spelling("main"))
            .append(procedure.parameters() > 0 ? "(argc, argv);\n" : "();\n");
      }
    }
  }

  /** A static local is a global of the module too, but its name hides nothing. */
  private boolean standsAtFileScope(String name) {
    int depth = 0;
    for (Token token : tokens) {
      depth += token.is("{") ? 1 : token.is("}") ? -1 : 0;
      if (depth == 0 && token.kind() == Token.Kind.NAME && token.text().equals(name)) {
        return true;
      }
    }
    return false;
  }

  private boolean declares(int start) {
    Token first = tokens.get(start);
    boolean beforeName =
        start + 1 < tokens.size() && tokens.get(start + 1).kind() == Token.Kind.NAME;
    return (first.kind() == Token.Kind.NAME && (beforeName || typeNames.contains(first.text())))
        || (first.kind() == Token.Kind.KEYWORD && DECLARING.contains(first.text()));
  }

  /**
   * An item ends with its line if it is a directive, and else at a semicolon or the brace that
   * closes a body.
   */
  private int endOfItem(int start) {
    if (tokens.get(start).kind() == Token.Kind.DIRECTIVE) {
      int lineEnd = tokens.get(start).span().start();
      do {
        lineEnd = text.indexOf('\n', lineEnd + 1);
      } while (lineEnd > 0 && text.charAt(lineEnd - 1) == '\\');
      int end = start + 1;
      while (end < tokens.size() && (lineEnd < 0 || tokens.get(end).span().start() < lineEnd)) {
        end++;
      }
      return end;
    }
    int at = start;
    while (at < tokens.size() && !tokens.get(at).is(";")) {
      boolean opensBody =
          tokens.get(at).is("{") && (!declares(start) || tokens.get(at - 1).is(")"));
      at = after(at);
      if (opensBody) {
        return at;
      }
    }
    return Math.min(at + 1, tokens.size());
  }

  /** The place after a token, or after the bracket that closes it. */
  private int after(int start) {
    int at = start;
    int depth = 0;
    do {
      String key = tokens.get(at++).key();
      depth += key.matches("[({\\[]") ? 1 : key.matches("[)}\\]]") ? -1 : 0;
    } while (depth > 0 && at < tokens.size());
    return at;
  }

  private void directive(int start, int end) {
    String line = source(start, end);
    Matcher include = Pattern.compile("#\\s*include\\s*<(\\w+)\\.h>").matcher(line);
    if (include.matches()) {
      headers.add(include.group(1));
    } else {
      fileScope.append(line).append('\n');
    }
  }

  private void declaration(int start, int end) {
    boolean fixed = false;
    boolean constant = false;
    int copied = start;
    String name = "";
    for (int at = start; at < end; at = after(at)) {
      Token token = tokens.get(at);
      constant = token.is("const") || (constant && !token.is("*"));
      fixed = token.is("[") || (fixed && !token.is(","));
      name =
          token.kind() == Token.Kind.NAME
              ? token.text()
              : token.is("(") && tokens.get(at + 1).is("*") ? tokens.get(at + 2).text() : name;
      if (tokens.get(start).is("typedef") && (token.is(",") || token.is(";"))) {
        typeNames.add(name);
      }
      if (token.is("=")) {
        int stop = at + 1;
        while (stop < end && !tokens.get(stop).is(",") && !tokens.get(stop).is(";")) {
          stop = after(stop);
        }
        boolean computed =
            tokens.subList(at, stop).stream().anyMatch(part -> part.kind() == Token.Kind.NAME);
        if (computed && !fixed && !constant && !tokens.get(at + 1).is("{")) {
          fileScope.append(source(copied, at));
          body.append(spelling(name)).append(" = ").append(source(at + 1, stop)).append(";\n");
          copied = stop;
        }
        at = stop - 1;
      }
    }
    boolean isFunction =
        tokens.get(end - 1).is("}")
            && IntStream.range(start + 1, end)
                .anyMatch(at -> tokens.get(at).is("{") && tokens.get(at - 1).is(")"));
    fileScope
        .append(source(copied, end))
        .append(isFunction || tokens.get(end - 1).is(";") ? "\n" : ";\n");
  }

  /** A last expression is printed if printf can do that. */
  private void statement(int start, int end, @Nullable Type result) {
    boolean closed = tokens.get(end - 1).is(";") || tokens.get(end - 1).is("}");
    String expression = source(start, tokens.get(end - 1).is(";") ? end - 1 : end);
    if (result instanceof Type.Scalar scalar && scalar.isReal()) {
      body.append("printf(\"%.15g\\n\", (double) (").append(expression).append("));\n");
    } else if (result == Type.Scalar.UINT64) {
      body.append("printf(\"%lu\\n\", ").append(expression).append(");\n");
    } else if (result instanceof Type.Enumeration
        || (result instanceof Type.Scalar
            && result != Type.Scalar.ADDRESS
            && result != Type.Scalar.CLOSURE)) {
      body.append("printf(\"%ld\\n\", (long) (").append(expression).append("));\n");
    } else {
      body.append(source(start, end)).append(closed ? "\n" : ";\n");
    }
  }

  /** The text of some tokens, with the names that are in force. A field keeps its own. */
  private String source(int start, int end) {
    StringBuilder out = new StringBuilder();
    boolean definesFields =
        IntStream.range(start + 1, end)
            .filter(at -> tokens.get(at).is("{"))
            .limit(1)
            .anyMatch(
                at ->
                    tokens.subList(Math.max(at - 2, start), at).stream()
                        .anyMatch(token -> token.is("struct") || token.is("union")));
    int depth = 0;
    for (int at = start; at < end; at++) {
      Token token = tokens.get(at);
      depth += token.is("{") ? 1 : token.is("}") ? -1 : 0;
      boolean field =
          (definesFields && depth > 0)
              || (at > 0
                  && Set.of(".", "->", "struct", "union", "enum")
                      .contains(tokens.get(at - 1).key()));
      out.append(
          text,
          at == start ? token.span().start() : tokens.get(at - 1).span().end(),
          token.span().start());
      out.append(
          token.kind() == Token.Kind.NAME && !field
              ? spelling(token.text())
              : text.substring(token.span().start(), token.span().end()));
    }
    return out.toString();
  }

  private String spelling(String name) {
    int count = definitions.getOrDefault(name, 1);
    return count == 1 ? name : name + "_" + count;
  }
}
