program Queens;
{ Places eight queens so that none attacks another, by trying and taking back. }
const
  Size = 8;
var
  columnOf: array[1..Size] of 1..Size;
  columnTaken: array[1..Size] of boolean;
  risingTaken: array[2..2 * Size] of boolean;
  fallingTaken: array[1 - Size..Size - 1] of boolean;
  solutions: integer;

procedure ShowBoard;
var
  row, column: integer;
begin
  for row := 1 to Size do
  begin
    for column := 1 to Size do
      if columnOf[row] = column then
        write(' Q')
      else
        write(' .');
    writeln
  end
end;

procedure Place(row: integer);
var
  column: integer;

  procedure Mark(taken: boolean);
  begin
    columnTaken[column] := taken;
    risingTaken[row + column] := taken;
    fallingTaken[row - column] := taken
  end;

begin
  if row > Size then
  begin
    solutions := solutions + 1;
    if solutions = 1 then
      ShowBoard
  end
  else
    for column := 1 to Size do
      if not (columnTaken[column] or risingTaken[row + column] or fallingTaken[row - column]) then
      begin
        columnOf[row] := column;
        Mark(true);
        Place(row + 1);
        Mark(false)
      end
end;

begin
  Place(1);
  writeln(solutions, ' solutions')
end.
