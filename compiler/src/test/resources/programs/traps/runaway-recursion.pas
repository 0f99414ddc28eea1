procedure Down(n: integer);
begin
  Down(n + 1)
end;

begin
  write('started');
  Down(0)
end.
