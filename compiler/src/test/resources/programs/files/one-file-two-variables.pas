program OneFileTwoVariables;
{ What one variable writes to a typed file, another sees at once, under any name. }
{$mode objfpc}
var a, b: file of longint; t: text; n: longint; line: string;
begin
  assign(a, 'shared'); rewrite(a);
  n := 1; write(a, n, n);
  assign(b, './shared'); reset(b);
  read(b, n); writeln(n, ' of ', filesize(b));
  seek(a, 1); n := 2; write(a, n, n);
  read(b, n); writeln(n, ' of ', filesize(b), ' ', eof(b));
  n := $0A434241; write(b, n);
  seek(a, 2); read(a, n); writeln(n);
  seek(a, 2); truncate(a);
  seek(b, 2); writeln(eof(b));
  close(b); close(a);

  rewrite(a);
  n := $0A434241; write(a, n);
  assign(t, 'shared'); reset(t);
  n := $0A464544; write(a, n);
  while not eof(t) do begin readln(t, line); writeln(line) end;
  close(t); close(a); erase(a)
end.
