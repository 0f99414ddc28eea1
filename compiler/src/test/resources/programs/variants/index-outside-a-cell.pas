program IndexOutsideACell;
var
  u: record case boolean of false: (n: longint); true: (bytes: array[1..4] of byte) end;
  i: longint;
begin
  for i := 1 to 5 do
    u.bytes[i] := i
end.
