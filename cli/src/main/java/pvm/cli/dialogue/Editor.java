package pvm.cli.dialogue;

import java.util.List;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.EOFError;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;
import org.jline.reader.impl.DefaultHighlighter;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStringBuilder;
import org.jline.utils.AttributedStyle;
import pvm.cli.io.Streams;
import pvm.compiler.source.Token;

/** Answers JLine's questions about the text from a {@link Syntax}. */
final class Editor extends DefaultHighlighter implements Parser, Completer {
  private final boolean colour = Streams.colourWanted();
  private Syntax syntax = before -> Completion.NONE;

  void follow(Syntax current) {
    syntax = current;
  }

  @Override
  public ParsedLine parse(String line, int cursor, ParseContext context) {
    if (context == ParseContext.ACCEPT_LINE && syntax.isUnfinished(line)) {
      throw new EOFError(-1, -1, "the entry is unfinished");
    }
    return new Line(
        line,
        cursor,
        context == ParseContext.COMPLETE
            ? syntax.complete(line.substring(0, cursor))
            : Completion.NONE);
  }

  @Override
  public boolean isEscapeChar(char c) {
    return false;
  }

  @Override
  public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
    Completion completion = ((Line) line).completion();
    for (String word : completion.words()) {
      candidates.add(new Candidate(word, word, null, null, null, null, completion.spaced()));
    }
  }

  @Override
  public AttributedString highlight(LineReader reader, String text) {
    // JLine itself marks what a search has found, and spells out control characters.
    if (!colour
        || reader.getSearchTerm() != null
        || text.chars().anyMatch(c -> Character.isISOControl(c) && c != '\n' && c != '\t')) {
      return super.highlight(reader, text);
    }
    AttributedStringBuilder styled = new AttributedStringBuilder();
    int done = 0;
    for (Token token : syntax.tokens(text)) {
      int start = Math.max(token.span().start(), done);
      int end = Math.min(token.span().end(), text.length());
      if (start < end) {
        styled
            .append(text.substring(done, start))
            .append(text.substring(start, end), style(token.kind()));
        done = end;
      }
    }
    return styled.append(text.substring(done)).toAttributedString();
  }

  private static AttributedStyle style(Token.Kind kind) {
    return switch (kind) {
      case KEYWORD -> AttributedStyle.BOLD.foreground(AttributedStyle.BLUE);
      case INTEGER, REAL -> AttributedStyle.DEFAULT.foreground(AttributedStyle.CYAN);
      case CHARACTER, STRING -> AttributedStyle.DEFAULT.foreground(AttributedStyle.GREEN);
      case DIRECTIVE -> AttributedStyle.DEFAULT.foreground(AttributedStyle.MAGENTA);
      case COMMENT -> AttributedStyle.DEFAULT.faint();
      case NAME, SYMBOL, END -> AttributedStyle.DEFAULT;
    };
  }

  /** The text as JLine sees it: one word that matters, and nothing to quote. */
  private record Line(String line, int cursor, Completion completion)
      implements CompletingParsedLine {
    @Override
    public String word() {
      return completion.typed();
    }

    @Override
    public int wordCursor() {
      return word().length();
    }

    @Override
    public int wordIndex() {
      return 0;
    }

    @Override
    public List<String> words() {
      return List.of(word());
    }

    @Override
    public CharSequence escape(CharSequence candidate, boolean complete) {
      return candidate;
    }

    @Override
    public int rawWordCursor() {
      return wordCursor();
    }

    @Override
    public int rawWordLength() {
      return wordCursor();
    }
  }
}
