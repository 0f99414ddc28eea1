program FieldsWithAddresses;
{ Each way to take the address of a field of small variants, each with a type of its own. }
{$mode objfpc}
type
  Pair = record low, high: word end;
  Inner = record case boolean of false: (w: word); true: (first, second: byte) end;
var
  a: record case boolean of false: (n: longint); true: (low, high: word) end;
  b: record case boolean of false: (n: longint); true: (low, high: word) end;
  c: record case boolean of false: (n: longint); true: (bytes: array[0..3] of byte) end;
  d: record case boolean of false: (n: longint); true: (bytes: array[0..3] of byte) end;
  e: record case boolean of false: (n: longint); true: (bytes: array[0..3] of byte) end;
  f: record case boolean of false: (n: longint); true: (both: Pair) end;
  g: record case boolean of false: (n: longint); true: (x, y: Inner) end;
  h: record case boolean of false: (n: longint); true: (low, high: word) end;
  k: record case boolean of false: (n: longint); true: (letter: char) end;
  p: ^word;
  w, code: word;

procedure Double(var w: word); begin w := 2 * w end;
procedure Step(var b: byte); begin b := b + 1 end;
procedure Exchange(var p: Pair); var w: word; begin w := p.low; p.low := p.high; p.high := w end;
procedure Number(var bytes: array of byte);
var i: longint;
begin
  for i := 0 to high(bytes) do bytes[i] := i + 1
end;

begin
  a.n := $10002; Double(a.high); writeln(a.n);
  b.n := 5; p := @b.high; p^ := 1; writeln(b.n);
  c.n := 0; Number(c.bytes); writeln(c.n);
  d.n := 0; fillchar(d.bytes[1], 2, 1); writeln(d.n);
  e.bytes[0] := 1; e.bytes[1] := 2; e.bytes[2] := 3; move(e.bytes[1], w, 2); writeln(w);
  f.n := $10002; Exchange(f.both); writeln(f.n);
  g.n := 0; Step(g.y.second); writeln(g.n);
  h.n := 1; val('3', h.high, code); writeln(h.n);
  k.n := 0; byte(k.letter) := 65; writeln(k.letter, k.n)
end.
