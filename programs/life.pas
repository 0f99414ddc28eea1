program Life;
{ Conway's Game of Life on a torus, with each row as a set. A glider crosses the board. }
const
  Size = 8;
type
  Coordinate = 0..Size - 1;
  Board = array[Coordinate] of set of Coordinate;
var
  world: Board = ([1], [2], [0, 1, 2], [], [], [], [], []);
  generation: integer;

function Neighbours(const b: Board; row, column: Coordinate): integer;
var
  down, across: integer;
begin
  Result := -ord(column in b[row]);
  for down := Size - 1 to Size + 1 do
    for across := Size - 1 to Size + 1 do
      if (column + across) mod Size in b[(row + down) mod Size] then
        inc(Result)
end;

function Successor(const b: Board): Board;
var
  row, column: Coordinate;
begin
  for row in Coordinate do
  begin
    Result[row] := [];
    for column in Coordinate do
      if Neighbours(b, row, column) in [3 - ord(column in b[row])..3] then
        include(Result[row], column)
  end
end;

procedure Show(const b: Board);
const
  Look: array[boolean] of char = ('.', '#');
var
  row, column: Coordinate;
begin
  for row in Coordinate do
  begin
    for column in Coordinate do
      write(Look[column in b[row]]);
    writeln
  end
end;

begin
  for generation := 0 to 20 do
  begin
    if generation mod 10 = 0 then
    begin
      writeln('generation ', generation);
      Show(world)
    end;
    world := Successor(world)
  end
end.
