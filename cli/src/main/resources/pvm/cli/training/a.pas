program Plain(input, output);
label 1;
const size = 4;
type
  colour = (red, green, blue);
  link = ^node;
  node = record
    next: link;
    case colour of
      red: (weight: real);
      green, blue: (key: integer)
  end;
var
  i, n: integer;
  p: link;
  word: packed array [1..2] of char;
  grid: array [1..size, colour] of integer;
  seen: set of colour;
  numbers: file of integer;

function f(n: integer): integer;
begin
  if (n < 2) or (n > 9) then f := 1 else f := n * f(n - 1)
end;

procedure apply(function g(n: integer): integer; var total: integer);
  procedure add;
  begin
    total := total + g(3) mod 5;
    if total < 0 then goto 1
  end;
begin
  add
end;

begin
  readln(n);
  new(p);
  word := 'ab';
  seen := [red] + [green..blue];
  for i := 1 to size do
    case i of
      1, 2: grid[i, red] := ord(word[i]);
      3, 4: with p^ do weight := sqrt(abs(f(i)))
    end;
  while n > 5 do n := pred(n) div 2;
  repeat apply(f, n) until red in seen;
  rewrite(numbers);
  write(numbers, n);
  reset(numbers);
  if not eof(numbers) then read(numbers, n);
  writeln(word, n:3, p^.weight:6:1, p^.weight, round(p^.weight) + trunc(0.5), odd(n), chr(65));
1: dispose(p)
end.
