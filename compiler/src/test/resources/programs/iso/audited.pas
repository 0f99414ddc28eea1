program audited(output, data);
{ Keeps every rule that the sanitizer checks. }
type
  small = set of 1..5;
  shape = record
    case round: boolean of
      true: (radius: integer);
      false: (side: char)
  end;
var
  data: text;
  p: ^shape;
  whole: shape;
  s: small;
  i: integer;

procedure grow(var n: integer);
begin
  n := n + 1
end;

begin
  new(p, true);
  p^.radius := 1;
  grow(p^.radius);
  with p^ do
    write(radius:2);
  dispose(p, true);
  new(p);
  p^.round := false;
  whole := p^;
  dispose(p);
  i := 3;
  s := [i];
  case i of
    3: writeln(3 in s, whole.round)
  end
end.
