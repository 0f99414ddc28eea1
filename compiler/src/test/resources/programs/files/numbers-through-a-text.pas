program NumbersThroughAText;
{ Numbers of every length, written and read back across the ends of buffers. }
{$mode objfpc}
var
  t: text;
  seed, n, hash: int64;
  i, faults: longint;
  x, y: double;
  s: single;
  short: string[7];
  long: ansistring;
  c: char;

function Next(below: int64): int64;
begin
  seed := (seed * 48271) mod 2147483647;
  Next := seed mod below
end;

function Number: int64;
begin
  result := Next(2000000000) - 1000000000;
  result := result * Next(2000000000);
  result := result div (int64(1) shl Next(62))
end;

begin
  x := -0.001; y := 0.14989; s := 0.3;
  writeln(x:0:2, ' ', x:9:3, ' ', y:0:1, ' ', y:5:0, ' ', y:-5:2, ' ', s:0:6, ' ', s:0:9);
  x := 9.996; y := 2.5;
  writeln(x:0:2, ' ', y:0:0, ' ', y:0:17, ' ', low(int64), ' ', high(int64):21, -7:3, 0:2);

  assign(t, 'numbers'); rewrite(t);
  seed := 1;
  for i := 1 to 2000 do
  begin
    n := Number; x := n mod 1000000000; x := x / 1024;
    writeln(t, n:i mod 23, ' ', x:i mod 19:10, ' ', x:0:i mod 6, ' and so on')
  end;
  close(t);

  reset(t);
  while not eof(t) do begin read(t, c); hash := (hash * 31 + ord(c)) mod 1000000007 end;
  reset(t);
  seed := 1;
  for i := 1 to 2000 do
  begin
    read(t, n, x, y, short);
    if odd(i) then readln(t, long) else readln(t);
    if (n <> Number) or (x * 1024 <> n mod 1000000000) or (abs(x - y) > 0.51) then inc(faults);
    if short + long <> ' and so on' then inc(faults)
  end;
  writeln(hash, ' ', faults, ' ', eof(t));
  close(t); erase(t)
end.
