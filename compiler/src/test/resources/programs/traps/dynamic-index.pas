var a: array of integer;
begin
  setlength(a, 2);
  a[length(a)] := 1
end.
