package pvm.compiler.properties;

import pvm.compiler.properties.Routine.Kind;

/** The globals and the routines that every generated program has. */
final class Prelude {
  static final String DECLARATIONS =
      Type.DECLARATIONS
          + """
          var
            g, h, fuel, shows, lap, i0, i1: integer; wide, sum: int64; x: real; ok: boolean;
            a: Row; grid: array[0..2, 0..2] of integer; d: array of integer;
            nodes: array[0..2] of Node; p, q: Link; rule: Formula; act: Action;
            hash: longword; port: word; small: byte; figure: Digit; shift: Offset;
            flags: Bits; squares: Board; codes: Bytes; s: Name; line: shortstring; t: ansistring;
            texts: array[0..2] of ansistring; origin: Point; frame: Box; item: Entry;
            boxes: array[0..2] of Box; entries: array[0..2] of Entry;
            four: Quad; eight: Cell; mem: array[0..2] of Cell;
            piece: Shape; shapes: array[0..2] of Shape;
          procedure Mix(n: int64);
          begin sum := (sum * 31 + n mod 1000003) mod 1000000007 end;
          procedure MixText(const chars: ansistring);
          var i: integer;
          begin Mix(length(chars)); for i := 1 to length(chars) do Mix(ord(chars[i])) end;
          procedure MixSet(members: Bytes);
          var i: integer;
          begin for i in members do Mix(i) end;
          function Count(const members: Bytes): integer;
          var i: integer;
          begin Result := 0; for i in members do inc(Result) end;
          function Extent(const it: Shape): integer;
          begin
            case it.form of
              dot: Result := it.id;
              disc: Result := it.radius;
              slab: Result := it.corner.px - it.corner.py;
              badge: Result := ord(it.mark) + trunc(it.level)
            end
          end;
          procedure MixShape(it: Shape);
          begin Mix(ord(it.form)); Mix(Extent(it)) end;
          function PointAt(across, down: integer): Point;
          begin Result.px := across; Result.py := down end;
          function Flipped(it: Point): Point;
          begin Result.px := it.py; Result.py := it.px end;
          function BoxOf(const one, other: Point): Box;
          begin Result.least := one; Result.most := other; Result.tint := 9; Result.weight := 0.5 end;
          function Larger(left, right: integer): integer;
          begin if left > right then Result := left else Result := right end;
          procedure Bump(amount: integer; var total: integer);
          begin total := total div 2 + amount div 2 end;
          procedure Show;
          begin
            if shows = 0 then exit;
            dec(shows);
            writeln(sum, ' ', g, ' ', h, ' ', wide, ' ', hash, ' ', ok, ' ', a[0], ' ', q^.n, ' ', s,
              ' ', length(t), ' ', origin.px, ' ', four.w1, ' ', 7 in squares, x:12:2)
          end;
          """;

  static final String SET_UP =
      """
      g := 3; h := -5; shows := 50; rule := @Larger; act := @Bump; setlength(d, 3);
      new(p); p^ := nodes[0]; p^.next := @nodes[1]; q := p;
      for i0 := -1 to 4 do a[i0] := 11 * i0 + 5;
      boxes[0] := BoxOf(PointAt(1, 2), PointAt(30, 40));
      entries[0].key := 'key'; entries[0].note := 'a note'; entries[0].tags := [2, 3];
      """;

  private Prelude() {}

  /** Declares what the statements of a program may use. */
  static void declareIn(Scope scope) {
    declare(scope, Type.INTEGER, "g", "h", "grid[#, #]", "d[#]", "p^.n", "q^.n", "p^.next^.n");
    declare(scope, Type.ROW, "a", "q^.cells", "nodes[#].cells");
    declare(scope, Type.LONGWORD, "hash");
    declare(scope, Type.WORD, "port");
    declare(scope, Type.BYTE, "small");
    declare(scope, Type.DIGIT, "figure");
    declare(scope, Type.OFFSET, "shift");
    declare(scope, Type.BITS, "flags");
    declare(scope, Type.BOARD, "squares");
    declare(scope, Type.BYTES, "codes");
    declare(scope, Type.NAME, "s");
    declare(scope, Type.LINE, "line");
    declare(scope, Type.TEXT, "t", "texts[#]");
    declare(scope, Type.POINT, "origin", "q^.at");
    declare(scope, Type.BOX, "frame", "boxes[#]");
    declare(scope, Type.ENTRY, "item", "entries[#]");
    declare(scope, Type.QUAD, "four");
    declare(scope, Type.CELL, "eight", "mem[#]");
    declare(scope, Type.SHAPE, "piece", "shapes[#]");
    scope.routines.add(Routine.formula("Larger"));
    scope.routines.add(Routine.action("Bump", Kind.LEAF));
  }

  private static void declare(Scope scope, Type type, String... paths) {
    for (String path : paths) {
      scope.declare(path, type, true);
    }
  }
}
