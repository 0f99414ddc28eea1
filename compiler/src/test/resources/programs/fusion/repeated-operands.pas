{ An expression that occurs twice has a new value if anything between has changed its parts. }
program repeated;
{$mode objfpc}{$H+}{$modeswitch nonlocalgoto}
type
  row = array of integer;
  letters = set of 'a'..'z';
  link = ^node;
  node = record value: integer; next: link end;
var
  g: integer;
  table: array[0..3] of integer;
  cells: row;
  seen: letters;
  first: link;

procedure throughAlias(var x, y: integer; k: integer);
begin
  write(x * k + 1, ' ');
  y := y + 1;
  write(x * k + 1, ' ', g * k + 1, ' ');
  x := 7;
  write(g * k + 1, ' ', x * k + 1, ' ');
  g := 9;
  writeln(x * k + 1)
end;

procedure throughResize(var a: row; i: integer);
begin
  write(a[i] + length(a) * 2, ' ');
  setlength(cells, 40);
  cells[i] := 5;
  writeln(a[i] + length(a) * 2)
end;

procedure onOneBranch(i, j: integer);
var
  sum: integer;
begin
  sum := table[i * j] + 1;
  if sum > 11 then
    i := i - 1
  else
    write(table[i + j] + 1, ' ');
  writeln(table[i * j] + table[i + j] + sum)
end;

procedure inLoop(n: integer);
var
  sum: integer;
begin
  sum := (n * n) div 2;
  repeat
    sum := sum + (n * n) div 3;
    n := n - 1
  until n = 0;
  writeln(sum)
end;

function byRecursion(n: integer): integer;
var
  before: integer;
begin
  before := (n * 3) div 2;
  if n > 0 then
    before := before + byRecursion(n - 1);
  byRecursion := before + (n * 3) div 2
end;

procedure byNested(n: integer);
  procedure step;
  begin
    n := n + 1
  end;
begin
  write((n * 5) div 2, ' ');
  step;
  writeln((n * 5) div 2)
end;

procedure inSet(var s: letters; c: char);
begin
  write(ord(c in s) + 1, ' ');
  include(seen, c);
  writeln(ord(c in s) + 1)
end;

procedure alongList(p: link);
var
  held: integer;
begin
  held := p^.next^.value;
  held := held + 1;
  write(held, ' ', p^.next^.value, ' ');
  p^.next := p;
  writeln(p^.next^.value)
end;

procedure byGoto;
label 1;
  procedure leave;
  begin
    g := g + 1;
    if g < 12 then
      goto 1
  end;
begin
  write((g * g) div 2, ' ');
1:
  write((g * g) div 2, ' ');
  leave;
  writeln
end;

begin
  g := 2;
  throughAlias(g, g, 10);
  setlength(cells, 3);
  throughResize(cells, 2);
  table[0] := 3; table[1] := 10; table[2] := 20; table[3] := 40;
  onOneBranch(1, 1);
  onOneBranch(2, 1);
  inLoop(6);
  writeln(byRecursion(5));
  byNested(3);
  seen := [];
  inSet(seen, 'q');
  new(first);
  new(first^.next);
  first^.value := 1;
  first^.next^.value := 2;
  alongList(first);
  byGoto
end.
