package pvm.compiler.properties;

import java.util.List;

/** The types of the variables, parameters and results in generated programs. */
enum Type {
  INTEGER("integer", "@ := 7", "Mix(@)"),
  ROW("Row", "@ := a", "Mix(@[-1]); Mix(@[4])"),
  LONGWORD("longword", "@ := $9E3779B9", "Mix(@)"),
  WORD("word", "@ := 40000", "Mix(@)"),
  BYTE("byte", "@ := 200", "Mix(@)"),
  DIGIT("Digit", "@ := 2", "Mix(@)"),
  OFFSET("Offset", "@ := -1", "Mix(@)"),
  BITS("Bits", "@ := [1, 31]", "MixSet(@)"),
  BOARD("Board", "@ := [7, 32, 63]", "MixSet(@)"),
  BYTES("Bytes", "@ := [0, 60..70, 255]", "MixSet(@)"),
  NAME("Name", "@ := 'name'", "MixText(@)"),
  LINE("shortstring", "@ := 'a short line'", "MixText(@)"),
  TEXT("ansistring", "@ := 'long'", "MixText(@)"),
  POINT("Point", "@.px := 1; @.py := -2", "Mix(@.px); Mix(@.py)"),
  BOX("Box", "@ := boxes[0]", "Mix(@.least.px); Mix(@.most.py); Mix(@.tint)"),
  ENTRY("Entry", "@ := entries[0]", "MixText(@.key); MixText(@.note); MixSet(@.tags)"),
  QUAD("Quad", "@.whole := -123456789", "Mix(@.card)"),
  CELL("Cell", "@.all := $0102030485868788", "Mix(@.rh); Mix(@.h1)"),
  SHAPE("Shape", "@.id := 1; @.form := dot", "MixShape(@)");

  /** A component, where {@code #} in the selector stands for an index from 0 to 2. */
  record Part(String selector, Type type) {}

  static final String DECLARATIONS =
      """
      type
        Row = array[-1..4] of integer;
        Digit = 0..9; Offset = -1..4;
        Bits = set of 0..31; Board = set of 0..63; Bytes = set of 0..255;
        Name = string[20];
        Point = record px, py: integer end;
        Box = record least, most: Point; tint: byte; weight: real end;
        Entry = record key: Name; note: ansistring; tags: Bits; spot: Point end;
        Quad = record
          case integer of
            0: (whole: longint);
            1: (card: longword);
            2: (w0, w1: word);
            3: (b0, b1, b2, b3: byte);
            4: (octets: array[0..3] of byte);
            5: (half: smallint; s2, s3: shortint)
        end;
        Cell = record
          case integer of
            0: (all: int64);
            1: (rh: integer; case boolean of false: (lh: integer); true: (h0, h1: word));
            2: (first, second: Quad)
        end;
        Forms = (dot, disc, slab, badge);
        Shape = record
          id: integer;
          case form: Forms of
            dot: ();
            disc: (radius: integer);
            slab: (corner: Point);
            badge: (mark: char; level: real)
        end;
        Link = ^Node;
        Node = record n: integer; cells: Row; at: Point; next: Link end;
        Formula = function(left, right: integer): integer;
        Action = procedure(amount: integer; var total: integer);
      """;

  private final String pascal;
  private final String initialization;
  private final String digest;

  Type(String pascal, String initialization, String digest) {
    this.pascal = pascal;
    this.initialization = initialization;
    this.digest = digest;
  }

  /** Statements that give a variable its first value. */
  String initialize(String variable) {
    return initialization.replace("@", variable);
  }

  /** Statements that let the value of a variable show in the output. */
  String digest(String variable) {
    return digest.replace("@", variable);
  }

  /** The components that are there whatever the value, so not those of a variant. */
  List<Part> parts() {
    return switch (this) {
      case POINT -> List.of(new Part(".px", INTEGER), new Part(".py", INTEGER));
      case BOX ->
          List.of(new Part(".least", POINT), new Part(".most", POINT), new Part(".tint", BYTE));
      case ENTRY ->
          List.of(
              new Part(".key", NAME),
              new Part(".note", TEXT),
              new Part(".tags", BITS),
              new Part(".spot", POINT));
      case ROW -> List.of(new Part("[#]", INTEGER));
      default -> List.of();
    };
  }

  @Override
  public String toString() {
    return pascal;
  }
}
