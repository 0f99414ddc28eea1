var
  n: integer;

begin
  read(n);
  writeln(n + 1)
end.
