procedure climb(n: integer);
begin
  writeln(n);
  climb(n + 1)
end;

begin
  climb(maxlongint - 1)
end.
