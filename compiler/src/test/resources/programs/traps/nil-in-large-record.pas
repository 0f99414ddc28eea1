type Big = record pad: array[1..5000] of integer; last: integer end;
var p: ^Big;
begin
  p^.last := 1
end.
