function Sign(n: integer): integer;
begin
  if n > 0 then
    Sign := 1
end;

begin
  writeln(Sign(1));
  writeln(Sign(0))
end.
