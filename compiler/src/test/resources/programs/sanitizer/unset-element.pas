type Point = record x, y: integer end;
procedure Use;
var a: array[3..5] of Point; b: Point;
begin
  a[4].x := 1;
  b := a[4];
  writeln(b.x);
  writeln(a[4].y)
end;

begin
  Use
end.
