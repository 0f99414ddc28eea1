{ A record without a tag shows the same bytes through each variant. }
type
  Number = record
    case integer of
      0: (whole: longint);
      1: (bytes: array[0..3] of byte);
      2: (low, high: word);
      3: (first: byte)
  end;
  Float = record
    case boolean of
      false: (value: double);
      true: (bits: int64)
  end;
  Cell = record
    case integer of
      0: (i: int64);
      1: (b: boolean)
  end;
const
  Start: Number = (low: 1; high: 2);
var
  n: Number;
  f: Float;
  c: Cell;
begin
  writeln(Start.whole, ' ', sizeof(Number), ' ', sizeof(Float));
  n.whole := $01020304;
  writeln(n.bytes[0], ' ', n.bytes[3], ' ', n.high, ' ', n.first, ' ', n.whole);
  n.bytes[3] := 255;
  writeln(n.whole, ' ', n.low);
  f.value := 1.5;
  writeln(hexstr(f.bits, 16));
  f.bits := f.bits + (int64(1) shl 52);
  writeln(f.value:0:1);
  c.i := 256;
  c.b := c.i >= 100;
  writeln(c.b)
end.
