uses crt;
begin
  window(5, 5, 20, 10);
  cursoroff;
  clreol;
  insline;
  delline;
  writeln('a');
  writeln(wherex, ' ', wherey)
end.
