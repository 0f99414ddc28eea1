type Row = array[1..2] of integer;
procedure Outer(var r: Row);
  function Inner(i: integer): integer;
  begin
    Inner := r[i]
  end;
begin
  writeln(Inner(2));
  writeln(Inner(0))
end;

var r: Row;
begin
  Outer(r)
end.
