{ The routines whose results depend on the world are only checked for sense. }
uses sysutils;
type
  Colour = (red, green);
var
  t: text;
  c: Colour;
  s: string;
  q: qword;
  x: real;
  a: array of integer;
  start: int64;
begin
  start := GetTickCount64;
  Sleep(2);
  Randomize;
  writeln(GetTickCount64 > start, ' ', Now > 40000, ' ', random(1), ' ', paramcount, paramstr(1));
  assign(t, 'first.txt');
  rewrite(t);
  writeln(t, 'GREEN');
  writeln(t, '  ');
  flush(t);
  close(t);
  rename(t, 'second.txt');
  reset(t);
  read(t, c);
  writeln(c, ' ', seekeof(t), ' ', FileExists('first.txt'));
  close(t);
  writeln(DeleteFile('second.txt'));
  q := 3000000000;
  x := 0.5;
  str(c, s); write(s);
  str(x:6:2, s); write(s);
  str(q * q + q * q, s); writeln(' ', s);
  a := [1, 2, 3, 4];
  a := copy(a, 1, 2);
  writeln(a[0], length(a), ' ', x = 0.5, x <> 0.5, x >= 1, ' ', arctan(x):0:4, cos(x):7:4, ' ', s[1] + '' = s)
end.
