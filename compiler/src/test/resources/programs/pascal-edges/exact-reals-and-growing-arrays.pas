{$mode objfpc}{$H+}{$modeswitch arrayoperators}
type entry = record amount: currency; count: comp; ratio: single end;
var f: file of entry; g: file of currency; e: entry; c: currency; s: single; i: integer; a: array of integer;
procedure fill(out x: array of integer; out t: string); var i: integer;
begin write(length(t), ' '); for i := 0 to high(x) do x[i] := i; t := 'new' end;
var t: string; fixed: array [1..3] of integer;
begin
  assign(f, 'e.dat'); rewrite(f); e.amount := 19.99; e.count := 123456789012; e.ratio := 0.1; write(f, e); close(f);
  fillchar(e, sizeof(e), 0);
  reset(f); read(f, e); close(f); writeln(e.amount:0:4, ' ', e.count:0:0, ' ', e.ratio);
  assign(g, 'c.dat'); rewrite(g); c := -0.0001; write(g, c); c := 1234.5; write(g, c); close(g);
  reset(g); while not eof(g) do begin read(g, c); writeln(c) end; close(g);
  c := 0; s := 0; for i := 1 to 100000 do begin c := c + 0.1; s := s + 0.1 end; writeln(c:0:4, ' ', s:0:4);
  for i := 1 to 200000 do a := a + [i]; writeln(length(a), ' ', a[199999]);
  t := 'old'; fill(fixed, t); writeln(t, fixed[3])
end.
