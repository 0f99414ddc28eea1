{ Sorting: Hoare's quicksort on an array that is passed by reference. }
program sorting;

const
  count = 20000;

type
  list = array[1..count] of integer;

var
  numbers: list;
  rounds, round, i, seed: integer;
  sum: int64;

function nextRandom: integer;
begin
  seed := int64(seed) * 16807 mod 2147483647;
  nextRandom := seed
end;

procedure quicksort(var a: list; low, high: integer);
var
  i, j, pivot, kept: integer;
begin
  i := low;
  j := high;
  pivot := a[(low + high) div 2];
  repeat
    while a[i] < pivot do
      i := i + 1;
    while a[j] > pivot do
      j := j - 1;
    if i <= j then
    begin
      kept := a[i];
      a[i] := a[j];
      a[j] := kept;
      i := i + 1;
      j := j - 1
    end
  until i > j;
  if low < j then
    quicksort(a, low, j);
  if i < high then
    quicksort(a, i, high)
end;

begin
  read(rounds);
  seed := 1;
  sum := 0;
  for round := 1 to rounds do
  begin
    for i := 1 to count do
      numbers[i] := nextRandom mod 1000000;
    quicksort(numbers, 1, count);
    sum := sum + numbers[1] + numbers[count div 3] + numbers[count]
  end;
  writeln(sum)
end.
