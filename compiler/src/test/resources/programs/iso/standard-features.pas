program features(input, output);
(* Mixed brackets, buffers, closures, a far goto and the standard's formats. }
label 9;
type
  kind = (leaf, fork);
  node = record
    case k: kind of
      leaf: (c: char);
      fork: (n: integer)
  end;
  holder = record numbers: file of integer end;
var
  h: holder;
  t: text;
  p: @node;
  loose: array (.1..5.) of char;
  tight: packed array [1..3] of char;
  i, string, break: integer;

function apply(function f(n: integer): integer): integer;
begin
  apply := f(10)
end;

procedure outer(depth: integer);
  function plus(n: integer): integer;
  begin
    plus := n + depth
  end;
begin
  write(apply(plus):3);
  if depth = 2 then goto 9;
  outer(depth + 1)
end;

begin
  writeln(-7 mod 3, (-7) mod 3, round(2.5), round(-2.5));
  writeln(1.234567890123457, true, false:2, 'abcdef':3, 0.5:8, -0.001:6:2);
  rewrite(h.numbers);
  for i := 1 to 3 do
  begin
    h.numbers^ := i * i;
    put(h.numbers)
  end;
  reset(h.numbers);
  get(h.numbers);
  read(h.numbers, string);
  writeln(string:2, h.numbers^:2, eof(h.numbers):6);
  rewrite(t);
  write(t, 'ab');
  reset(t);
  get(t);
  get(t);
  writeln(eoln(t), '[', t^, ']', eof(t));
  read(break);
  writeln(break:1, input^);
  for i := 1 to 5 do
    loose[i] := chr(ord('a') + i);
  pack(loose, 2, tight);
  writeln(tight, tight < 'cdf');
  new(p, fork);
  p@.n := 4;
  dispose(p, fork);
  outer(1);
  writeln('not reached');
9:
  page
end.
