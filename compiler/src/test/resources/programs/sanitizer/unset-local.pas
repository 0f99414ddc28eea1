procedure Count;
var total, i: integer;
begin
  for i := 1 to 3 do
    total := total + i
end;

begin
  Count
end.
