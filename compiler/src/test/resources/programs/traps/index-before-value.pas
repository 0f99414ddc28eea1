{ Both the index and the value are at fault; the index is evaluated first. }
var
  a: array[1..3] of integer;
  i, zero: integer;
begin
  i := 3;
  a[i + 1] := i div zero
end.
