program steps;
var
  v: array[0..9] of integer;
  i: integer;
begin
  while (i < 9) and (v[i] < 20) do
  begin
    v[i + 1] := v[i] + (i + 1);
    i := i + 1
  end;
  writeln(v[i] / i:0:1)
end.
