program ValueBeyondAField;
var
  u: record case boolean of false: (n: longint); true: (low, high: byte) end;
begin
  u.n := 255;
  inc(u.low)
end.
