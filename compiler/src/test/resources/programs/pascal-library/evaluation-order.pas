{ A function on the right runs before the place on the left is found. }
var
  cells: array of integer;
  count: integer;

function Grow: integer;
begin
  inc(count);
  setlength(cells, 100 * count);
  Grow := count
end;

begin
  setlength(cells, 1);
  cells[count] := Grow;
  cells[count] := Grow;
  writeln(cells[0], ' ', cells[1], ' ', cells[2])
end.
