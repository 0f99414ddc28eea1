program Hanoi;
{ Moves a tower of discs from peg to peg, never putting a disc on a smaller one. }
type
  Peg = (left, middle, right);
var
  moves: integer;

procedure MoveTower(height: integer; source, target, spare: Peg);
begin
  if height > 0 then
  begin
    MoveTower(height - 1, source, spare, target);
    moves := moves + 1;
    writeln(moves:2, '. disc ', height, ': ', source, ' to ', target);
    MoveTower(height - 1, spare, target, source)
  end
end;

begin
  MoveTower(4, left, right, middle)
end.
