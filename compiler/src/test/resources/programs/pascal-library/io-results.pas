{ Under $I-, a failure is a number for IOResult. }
var
  t: text;
  f: file of integer;
  n: integer;
  x: real;
  s: string;
begin
  {$I-}
  assign(t, 'missing.txt');
  reset(t);
  writeln('skipped, as the failure has not been looked at');
  n := ioresult;
  writeln(n, ' ', ioresult);
  readln(t, s);
  n := ioresult;
  rewrite(t);
  writeln(t, 'one 2');
  read(t, s);
  writeln(n, ' ', 0);
  n := ioresult;
  writeln(n);
  close(t);
  reset(t);
  read(t, n);
  n := ioresult;
  writeln(n);
  read(t, n);
  read(t, n);
  writeln(n, ' ', eof(t));
  x := 5;
  read(t, x);
  n := ioresult;
  writeln(n, x:4:1);
  close(t);
  rename(t, 'renamed.txt');
  erase(t);
  erase(t);
  n := ioresult;
  writeln(n);
  assign(f, 'numbers.dat');
  rewrite(f);
  read(f, n);
  n := ioresult;
  writeln(n);
  close(f)
end.
