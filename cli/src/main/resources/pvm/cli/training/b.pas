{$mode objfpc}{$H+}
uses crt, sysutils, math, strutils;
type
  item = record name: string; short: string[9]; weight: double end;
  step = function(n: int64): int64;
const primes: array [0..2] of byte = (2, 3, 5);
var
  items: array of item;
  one: item;
  c: char;
  i, code: longint;
  move: step;

function twice(n: int64): int64;
begin
  result := n shl 1 xor 1
end;

function sum(const values: array of byte; start: integer = 0): integer;
var value: byte;
begin
  for value in values do inc(start, value);
  exit(start)
end;

begin
  readln(one.name);
  val(one.name, i, code);
  str(i, one.short);
  setlength(items, 2);
  fillchar(c, sizeof(c), 65);
  move := @twice;
  for i := low(items) to high(items) do begin
    items[i] := one;
    items[i].name := uppercase(one.name) + copy('ab', i, 1) + inttostr(move(i)) + c;
    if items[i].name = '' then break
  end;
  case one.name of 'a': dec(i) else randomize end;
  writeln(format('%d %s %.1f', [max(sum(primes), random(2)), dupestring('a', 2), power(2, 0.5)]));
  writeln(length(one.name) in [1], pos('a', one.name), paramcount, floattostr(pi))
end.
