{ Free Pascal rounds the decimal digits of a real, and takes ...49999 for a half. }
var
  x: double;
  s: single;
begin
  while not eof do
  begin
    readln(x);
    s := x;
    writeln(x, x:10, x:9:0, x:10:1, x:11:2, s, s:12:3)
  end
end.
