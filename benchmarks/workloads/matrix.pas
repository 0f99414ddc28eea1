{ Two-dimensional arrays of reals: the product of two matrices. }
program product;

const
  n = 100;

type
  matrix = array[1..n, 1..n] of real;

var
  a, b, c: matrix;
  rounds, round, i, j: integer;
  trace: real;

procedure multiply(var a, b, c: matrix);
var
  i, j, k: integer;
  sum: real;
begin
  for i := 1 to n do
    for j := 1 to n do
    begin
      sum := 0;
      for k := 1 to n do
        sum := sum + a[i, k] * b[k, j];
      c[i, j] := sum
    end
end;

begin
  read(rounds);
  trace := 0;
  for round := 1 to rounds do
  begin
    for i := 1 to n do
      for j := 1 to n do
      begin
        a[i, j] := (i + j + round) mod 7 / 4;
        b[i, j] := (i * j) mod 5 / 2
      end;
    multiply(a, b, c);
    for i := 1 to n do
      trace := trace + c[i, i]
  end;
  writeln(trace:0:3)
end.
