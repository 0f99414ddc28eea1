{ Default, out and open parameters, slices, and cases on strings. }
type
  Colour = (red = 1, green = 5, blue);
  Point = record
    x, y: integer
  end;
const
  Moves: array of Point = ((x: 0; y: -1), (x: 2; y: 3));
var
  numbers: array[5..9] of integer = (1, 2, 3, 4, 5);
  grid: array of array of integer;
  tens, ones: integer;
  c: Colour;
  p: ^integer;

function Total(const values: array of integer; start: integer = 100): integer;
var
  v: integer;
begin
  Result := start;
  for v in values do
    Result += v
end;

procedure Split(n: integer; out tens, ones: integer);
var
  result: integer = 10;
begin
  tens := n div result;
  ones := n mod result
end;

function Kind(const s: string): integer;
begin
  case s of
    'one', 'uno': Kind := 1;
    'a'..'m': Kind := 2;
    otherwise Kind := 0
  end
end;

begin
  writeln(Total(numbers), ' ', Total(numbers[6..8], 0), ' ', Total([7, 8]), ' ', Total([]), ' ', Total(tens));
  Split(47, tens, ones);
  writeln(tens, ' ', ones, ' ', Kind('uno'), Kind('drei'), Kind('zwei'));
  setlength(grid, 2, 3);
  grid[1, 2] := Moves[1].y;
  writeln(length(grid[1]), grid[1][2], high(Moves), ' ', 1.e-3:0:3);
  c := blue;
  writeln(ord(c), ' ', c, ' ', green:7, '|');
  p := @numbers[5];
  inc(p, 2);
  writeln(p^, ' ', p[1], ' ', -1 in [0..9])
end.
