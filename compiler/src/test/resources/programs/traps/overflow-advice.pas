var n: int64;
begin
  n := high(int64);
  n := n + 1
end.
