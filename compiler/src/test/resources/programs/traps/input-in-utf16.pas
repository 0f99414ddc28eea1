var
  n: integer;

begin
  read(n)
end.
