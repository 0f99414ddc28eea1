package pvm.compiler.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import pvm.pcode.SourceRange;

/** The text of a program, with every line ending in a plain newline. */
public final class SourceFile {
  /** The size of the largest source that is compiled. */
  public static final int MAX_BYTES = 8 << 20;

  private static final char CTRL_Z = 0x1A;
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private final String name;
  private final String text;
  private final Charset literalCharset;
  private final boolean codePageUnknown;
  private int[] lineStarts = new int[64];
  private int lines = 1;

  private SourceFile(String name, String raw, Charset literalCharset, boolean codePageUnknown) {
    this.name = name;
    this.text = normalize(raw);
    this.literalCharset = literalCharset;
    this.codePageUnknown = codePageUnknown;
    for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
      if (lines == lineStarts.length) {
        lineStarts = Arrays.copyOf(lineStarts, lines * 2);
      }
      lineStarts[lines++] = at + 1;
    }
  }

  public static SourceFile of(String name, String text) {
    return new SourceFile(name, text, UTF_8, false);
  }

  /**
   * Decodes a file as people save them. Without an encoding, it is UTF-16 or UTF-8 if it looks so;
   * otherwise its code page is unknown and each byte stands for itself.
   */
  public static SourceFile decode(String name, byte[] bytes, @Nullable Charset encoding) {
    Charset wide = wideCharset(bytes);
    if (wide != null || encoding != null) {
      Charset literals = encoding != null && isCodePage(encoding) ? encoding : UTF_8;
      boolean marked =
          bytes.length > 2
              && bytes[0] == (byte) 0xEF
              && bytes[1] == (byte) 0xBB
              && bytes[2] == (byte) 0xBF;
      return new SourceFile(
          name,
          new String(bytes, wide != null ? wide : marked ? UTF_8 : requireNonNull(encoding)),
          literals,
          false);
    }
    String text = new String(bytes, UTF_8);
    boolean valid = text.indexOf('\uFFFD') < 0 || Arrays.equals(text.getBytes(UTF_8), bytes);
    return valid
        ? of(name, text)
        : new SourceFile(name, new String(bytes, ISO_8859_1), ISO_8859_1, true);
  }

  /** Whether each character of an encoding is one byte. */
  public static boolean isCodePage(Charset encoding) {
    return encoding.canEncode() && encoding.newEncoder().maxBytesPerChar() == 1;
  }

  /** Recognises UTF-16 by its byte order mark, or by the zero bytes of ASCII text. */
  private static @Nullable Charset wideCharset(byte[] bytes) {
    if (bytes.length < 2) {
      return null;
    }
    if ((bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE) || (bytes[0] != 0 && bytes[1] == 0)) {
      return StandardCharsets.UTF_16LE;
    }
    return (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF) || (bytes[0] == 0 && bytes[1] != 0)
        ? StandardCharsets.UTF_16BE
        : null;
  }

  private static String normalize(String raw) {
    int start = !raw.isEmpty() && raw.charAt(0) == BYTE_ORDER_MARK ? 1 : 0;
    int end = raw.length();
    for (int at = end - 1; at >= start && raw.charAt(at) <= ' '; at--) {
      end = raw.charAt(at) == CTRL_Z ? at : end;
    }
    return raw.substring(start, end).replace("\r\n", "\n").replace('\r', '\n');
  }

  public String name() {
    return name;
  }

  public String text() {
    return text;
  }

  /** Whether it is in an 8-bit code page that nobody has named. */
  public boolean isCodePageUnknown() {
    return codePageUnknown;
  }

  /** The 8-bit encoding that the user named, if any: the program's characters are that one's. */
  public @Nullable Charset codePage() {
    return codePageUnknown || literalCharset.equals(UTF_8) ? null : literalCharset;
  }

  /** The bytes that a piece of a literal stands for, one in each char. */
  public String bytesOf(String literal) {
    return new String(literal.getBytes(literalCharset), ISO_8859_1);
  }

  public int lineCount() {
    return lines;
  }

  /** The part of a span that is on its first line, or null if that lies too far to the right. */
  public @Nullable SourceRange rangeOf(Span span) {
    int line = lineOf(span.start());
    int end = Math.min(span.end(), line < lines ? startOfLine(line + 1) - 1 : text.length());
    int column = span.start() - startOfLine(line) + 1;
    return end <= span.start() || column > SourceRange.WIDEST
        ? null
        : new SourceRange(line, column, Math.min(end - span.start(), SourceRange.WIDEST));
  }

  /** The line that holds an offset, counted from 1. */
  public int lineOf(int offset) {
    int found = Arrays.binarySearch(lineStarts, 0, lines, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  public int startOfLine(int line) {
    return lineStarts[line - 1];
  }

  /** A line without its newline. */
  public String line(int line) {
    return text.substring(startOfLine(line), line < lines ? lineStarts[line] - 1 : text.length());
  }

  public String textOf(Span span) {
    return text.substring(span.start(), span.end());
  }
}
