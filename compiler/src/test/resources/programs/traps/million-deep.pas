function Sum(n: integer): int64;
begin
  if n = 0 then
    Sum := 0
  else
    Sum := n + Sum(n - 1)
end;

begin
  writeln(Sum(1000000))
end.
