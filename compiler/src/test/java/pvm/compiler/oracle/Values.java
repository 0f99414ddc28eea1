package pvm.compiler.oracle;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The boundary values that a template's placeholders stand for. */
final class Values {
  /**
   * A value for a variable of a type, or with no type, a constant that stands in the text itself.
   */
  record Value(String type, String text) {}

  private static final Map<String, List<Value>> KINDS = new HashMap<>();

  static {
    add("int", "shortint", "-128", "-1", "0", "5", "127");
    add("int", "byte", "0", "1", "200", "255");
    add("int", "smallint", "-32768", "-3", "300", "32767");
    add("int", "word", "0", "2", "65535");
    add("int", "longint", "-2147483648", "-7", "0", "33", "2147483647");
    add("int", "cardinal", "0", "3", "2147483648", "4294967295");
    add("int", "int64", "low(int64)", "-1", "0", "64", "4294967296", "high(int64)");
    add("int", "qword", "0", "7", "high(int64)", "9223372036854775808", "high(qword)");
    add(
        "const",
        "",
        "0",
        "1",
        "(-1)",
        "127",
        "128",
        "(-128)",
        "(-129)",
        "255",
        "256",
        "$1234",
        "32768",
        "65535",
        "65536",
        "(-32769)",
        "maxint",
        "2147483648",
        "$FFFFFFFF",
        "4294967296",
        "high(int64)",
        "low(int64)",
        "9223372036854775808",
        "high(qword)",
        "$FFFFFFFFFFFFFFFF");
    add("n", "longint", "-2147483648", "-1", "0", "1", "2", "3", "5", "20", "256", "300");
    add(
        "far",
        "int64",
        "low(int64)",
        "-1",
        "0",
        "1",
        "3",
        "2147483647",
        "4294967297",
        "high(int64)");
    add("few", "longint", "-1", "0", "1", "2", "4", "9", "18");
    add(
        "real",
        "double",
        "0",
        "1",
        "-1",
        "0.5",
        "-2.5",
        "3.5",
        "0.1",
        "2.675",
        "-1234.5678",
        "1e-5",
        "99999.95",
        "1e15",
        "1e19",
        "-1e100",
        "1e308",
        "1e-308");
    add("odd", "double", "nan", "infinity", "neginfinity", "-0.0");
    add("single", "single", "0", "0.1", "-2.5", "16777217", "1234.5678", "3e38", "1e-40");
    add(
        "money",
        "currency",
        "0",
        "0.1",
        "-2.5",
        "19.99",
        "1234.5678",
        "90071992547.0993",
        "922337203685477.5807");
    add("comp", "comp", "0", "-7", "2.5", "9007199254740993");
    add("char", "char", "#0", "' '", "'a'", "'Z'", "'_'", "#200", "#255");
    add(
        "str",
        "ansistring",
        "''",
        "'a'",
        "'A'",
        "'ab'",
        "'aBab'",
        "'  a b'#9",
        "'b,a,,c'",
        "'it''s'",
        "#200'a'#0'z'");
    add("str", "shortstring", "''", "'b'", "'Hello, world'");
    add(
        "numeral",
        "ansistring",
        "''",
        "' '",
        "'0'",
        "'-0'",
        "'+5'",
        "' 12'",
        "'12 '",
        "'1x'",
        "'-'",
        "'127'",
        "'128'",
        "'-129'",
        "'300'",
        "'-1'",
        "'65536'",
        "'2147483647'",
        "'2147483648'",
        "'-2147483649'",
        "'4294967296'",
        "'9223372036854775807'",
        "'9223372036854775808'",
        "'-9223372036854775808'",
        "'18446744073709551615'",
        "'18446744073709551616'",
        "'$ff'",
        "'$FFFFFFFF'",
        "'$FFFFFFFFFFFFFFFF'",
        "'-$10'",
        "'0x1F'",
        "'%101'",
        "'&17'",
        "'1.5'",
        "'.5'",
        "'5.'",
        "'1e3'",
        "'1e'",
        "'1e-2'",
        "'1e400'",
        "'1,5'",
        "'nan'",
        "'inf'",
        "'-inf'");
    add(
        "time",
        "tdatetime",
        "0",
        "0.5",
        "1",
        "-1.25",
        "45000",
        "45000.75",
        "45000.0423",
        "36585.999999",
        "2958465.5");
  }

  private Values() {}

  private static void add(String kind, String type, String... texts) {
    for (String text : texts) {
      KINDS.computeIfAbsent(kind, unused -> new ArrayList<>()).add(new Value(type, text));
    }
  }

  static List<Value> of(String kind) {
    return requireNonNull(KINDS.get(kind), kind);
  }
}
