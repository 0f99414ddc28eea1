program conf(output);
type colour = (red, green, blue);
var m: array [1..2, 0..2] of integer; v, w: array [-1..1] of integer; c: array [colour] of real;
  i, j: integer; k: colour;
procedure say(s: packed array [lo..hi: integer] of char);
var i: integer;
begin for i := lo to hi do write(s[i]); writeln(lo:2, hi:3) end;
function sum(var a: array [lo..hi: integer] of integer): integer;
var i, t: integer;
  procedure take; begin t := t + a[i] * (hi - lo) end;
begin t := 0; for i := lo to hi do take; sum := t end;
procedure rows(var a: array [l1..h1: integer; l2..h2: integer] of integer);
var i: integer;
begin for i := l1 to h1 do writeln(sum(a[i]):4, l2:2, h2:2); a[l1] := a[h1] end;
procedure spoil(a: array [lo..hi: integer] of integer);
begin a[lo] := 100; writeln(sum(a):4) end;
procedure assign(var a, b: array [lo..hi: integer] of integer);
begin a := b end;
procedure apply(function f(var a: array [lo..hi: integer] of integer): integer);
begin writeln(f(v):4) end;
procedure last(var a: array [lo..hi: colour] of real);
begin writeln(a[hi]:4:1, ord(hi):2) end;
begin
  say('hello'); say('hi');
  for i := 1 to 2 do for j := 0 to 2 do m[i, j] := 10 * i + j;
  rows(m); writeln(m[1, 2]:3);
  for i := -1 to 1 do v[i] := i + 2;
  spoil(v); writeln(v[-1]:2);
  assign(w, v); writeln(w[1]:2);
  apply(sum);
  for k := red to blue do c[k] := ord(k) / 2;
  last(c)
end.
