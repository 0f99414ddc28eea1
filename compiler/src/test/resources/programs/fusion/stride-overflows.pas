var
  i, stride: integer;

begin
  stride := 1000000000;
  i := 0;
  while i <= maxlongint do
  begin
    writeln(i);
    i := i + stride
  end
end.
