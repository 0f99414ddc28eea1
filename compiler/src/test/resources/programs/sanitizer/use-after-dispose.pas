var p, q: ^integer;
begin
  new(p);
  dispose(p);
  new(q);
  p^ := 1
end.
