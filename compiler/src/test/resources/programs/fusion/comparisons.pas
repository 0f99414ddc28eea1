{ Each way to find a cell, compared in each way, with values at the ends of their range. }
const
  count = 5;
  samples: array[1..count] of int64 = (low(int64), -1, 0, 1, high(int64));

type
  row = array[1..count] of int64;
  grid = array[0..1, 1..count] of int64;
  box = record
    other, value: int64
  end;

var
  line: row;
  table: grid;
  boxed: ^box;
  flexible: array of int64;
  i, j: integer;

{ It calls itself, so its record is on the stack and its constants are not. }
procedure throughPointers(var r: row; var g: grid; x: int64; again: boolean);
begin
  if r[i] < x then write('<');
  if r[i] >= x then write('G');
  if x = r[i] then write('=');
  if g[1, i] > x then write('>');
  if x >= g[1, i] then write('L');
  if g[1, i] <> 0 then write('n');
  if -1 < r[i] then write('p');
  if again then throughPointers(r, g, r[i], false)
end;

procedure direct(x: int64);
begin
  if line[i] <= x then write('L');
  if x <> line[i] then write('#');
  if x < table[1, i] then write('>');
  if table[1, i] = high(int64) then write('h');
  if boxed^.value < x then write('<');
  if not (boxed^.value = x) then write('#');
  if flexible[i - 1] > x then write('>');
  if flexible[i - 1] >= line[j] then write('G')
end;

begin
  new(boxed);
  setlength(flexible, count);
  for i := 1 to count do
  begin
    line[i] := samples[i];
    table[1, i] := samples[i];
    flexible[i - 1] := samples[i];
    boxed^.value := samples[i];
    for j := 1 to count do
    begin
      direct(samples[j]);
      write(' ');
      throughPointers(line, table, samples[j], true);
      write(' | ')
    end;
    writeln
  end
end.
