program Quicksort;
{ Hoare's quicksort on random numbers. Without Randomize they are the same in every run. }
var
  numbers: array[1..16] of integer;
  i: integer;

procedure Show(const values: array of integer);
var
  value: integer;
begin
  for value in values do
    write(value:4);
  writeln
end;

procedure Sort(var values: array of integer; first, last: integer);
var
  left, right, pivot, kept: integer;
begin
  left := first;
  right := last;
  pivot := values[(first + last) div 2];
  repeat
    while values[left] < pivot do
      inc(left);
    while values[right] > pivot do
      dec(right);
    if left <= right then
    begin
      kept := values[left];
      values[left] := values[right];
      values[right] := kept;
      inc(left);
      dec(right)
    end
  until left > right;
  if first < right then
    Sort(values, first, right);
  if left < last then
    Sort(values, left, last)
end;

begin
  for i := low(numbers) to high(numbers) do
    numbers[i] := random(100);
  Show(numbers);
  Sort(numbers, 0, length(numbers) - 1);
  Show(numbers)
end.
