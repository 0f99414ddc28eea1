{ Calls with few and many arguments, some of them a variable plus a constant. }
function digits(a, b, c, d, e, f, g: integer): int64;
begin
  if a = 0 then
    digits := (((((b * 10 + c) * 10 + d) * 10 + e) * 10 + f) * 10) + g
  else
    digits := digits(a - 1, g, b, c, d, e, f + 1)
end;

function outer(n: integer): integer;

  function inner(a, b, c, d, e: integer): integer;
  begin
    if a = 0 then
      inner := n + b + 2 * c + 3 * d + 4 * e
    else
      inner := inner(a - 1, b + 1, e, c, d - 2)
  end;

begin
  if n = 0 then
    outer := 0
  else
    outer := inner(n + 1, n, n - 1, 2, 3) + outer(n - 1)
end;

begin
  writeln(digits(8, 1, 2, 3, 4, 5, 6));
  writeln(outer(2000))
end.
