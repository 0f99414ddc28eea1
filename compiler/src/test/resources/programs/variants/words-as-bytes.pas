program WordsAsBytes;
{ Records with small variants in files, and under fillchar and move. }
{$mode objfpc}
type
  Entry = record
    key: byte;
    case boolean of
      false: (n: longint);
      true: (low: word; sign: shortint)
  end;
  Triple = packed record case boolean of false: (a, b, c: byte); true: (w: word) end;
  Mixed = record
    case tagged: boolean of
      false: (text: string[9]);
      true: (case boolean of false: (n: smallint); true: (lo, hi: byte))
  end;
var
  entries: file of Entry;
  bytes: file of byte;
  e: Entry;
  t: array[1..3] of Triple;
  m: Mixed;
  raw: array[0..10] of byte;
  b: byte;
  i: longint;
begin
  assign(entries, 'entries'); rewrite(entries);
  fillchar(e, sizeof(e), 0);
  e.key := 1; e.n := -2; write(entries, e);
  e.key := 2; e.n := 0; e.low := 513; e.sign := -3; write(entries, e);
  close(entries);
  assign(bytes, 'entries'); reset(bytes);
  while not eof(bytes) do begin read(bytes, b); write(b, ' ') end;
  writeln;
  close(bytes);
  reset(entries);
  while not eof(entries) do begin read(entries, e); writeln(e.key, ' ', e.n, ' ', e.low, ' ', e.sign) end;
  close(entries); erase(entries);

  fillchar(t, sizeof(t), 0);
  fillchar(t, 7, 1);
  for i := 1 to 3 do write(t[i].w, ' ', t[i].c, ' ');
  writeln(sizeof(t));
  for i := 0 to 10 do raw[i] := i + 1;
  move(raw, t, 9);
  writeln(t[2].w, ' ', t[3].c);

  m.tagged := true; m.n := -255;
  move(m, raw, 4);
  writeln(m.lo, ' ', m.hi, ' ', raw[0], ' ', raw[2], ' ', raw[3])
end.
