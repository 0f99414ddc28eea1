{ Div and mod: digit sums, greatest common divisors and Collatz sequences. }
program digits;

var
  limit, n: integer;
  sums, divisors, steps: int64;

function digitSum(n: integer): integer;
var
  sum: integer;
begin
  sum := 0;
  while n > 0 do
  begin
    sum := sum + n mod 10;
    n := n div 10
  end;
  digitSum := sum
end;

function gcd(a, b: integer): integer;
var
  rest: integer;
begin
  while b <> 0 do
  begin
    rest := a mod b;
    a := b;
    b := rest
  end;
  gcd := a
end;

{ The steps until the sequence first falls below its start. }
function collatz(start: integer): integer;
var
  n: int64;
  count: integer;
begin
  n := start;
  count := 0;
  while n >= start do
  begin
    if n mod 2 = 0 then
      n := n div 2
    else
      n := 3 * n + 1;
    count := count + 1
  end;
  collatz := count
end;

begin
  read(limit);
  sums := 0;
  divisors := 0;
  steps := 0;
  for n := 2 to limit do
  begin
    sums := sums + digitSum(n);
    divisors := divisors + gcd(n, 720720);
    steps := steps + collatz(n)
  end;
  writeln(sums, ' ', divisors, ' ', steps)
end.
