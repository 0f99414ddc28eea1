program Factorial;
{ Reads a number and writes its factorial. }
var
  n: integer;

function FactorialOf(n: integer): int64;
begin
  if n <= 1 then
    FactorialOf := 1
  else
    FactorialOf := n * FactorialOf(n - 1)
end;

begin
  readln(n);
  writeln(FactorialOf(n))
end.
