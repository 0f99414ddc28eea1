{ Nested procedures with var parameters: all ways to place eight queens. }
program queens;

const
  size = 8;

var
  rounds, round, solutions, tries: integer;

procedure solve(var solutions, tries: integer);
var
  rowFree: array[1..size] of boolean;
  upFree: array[2..2 * size] of boolean;
  downFree: array[1 - size..size - 1] of boolean;
  i: integer;

  procedure mark(row, column: integer; free: boolean);
  begin
    rowFree[row] := free;
    upFree[row + column] := free;
    downFree[row - column] := free
  end;

  procedure place(column: integer; var found: integer);
  var
    row: integer;
  begin
    for row := 1 to size do
      if rowFree[row] and upFree[row + column] and downFree[row - column] then
      begin
        tries := tries + 1;
        mark(row, column, false);
        if column = size then
          found := found + 1
        else
          place(column + 1, found);
        mark(row, column, true)
      end
  end;

begin
  for i := 1 to size do
    rowFree[i] := true;
  for i := 2 to 2 * size do
    upFree[i] := true;
  for i := 1 - size to size - 1 do
    downFree[i] := true;
  place(1, solutions)
end;

begin
  read(rounds);
  solutions := 0;
  tries := 0;
  for round := 1 to rounds do
    solve(solutions, tries);
  writeln(solutions, ' ', tries)
end.
