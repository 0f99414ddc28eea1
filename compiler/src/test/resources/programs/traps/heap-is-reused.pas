{ Far more is allocated in all than the limit allows at once. }
{$H+}
type Block = array[1..1000] of integer;
var
  p: ^Block;
  i: integer;
  total: int64;

function Pair(n: integer): integer;
var
  s: string;
  a: array of string;
begin
  s := stringofchar('x', n);
  setlength(a, 2);
  a[0] := s + s;
  Pair := length(a[0])
end;

begin
  for i := 1 to 5000 do
  begin
    new(p);
    total := total + Pair(500);
    dispose(p)
  end;
  writeln(total)
end.
