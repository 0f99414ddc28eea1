var s: ansistring;
begin
  s := 'x';
  while true do
    s := s + s
end.
