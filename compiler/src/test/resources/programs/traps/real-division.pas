var x, y: real;
begin
  x := 1;
  x := x + x * x / y
end.
