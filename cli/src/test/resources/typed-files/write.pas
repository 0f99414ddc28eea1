{ Writes records with every kind of field; with an argument, reads them instead. }
type
  Kind = (circle, box);
  Entry = record
    flag: boolean;
    small: shortint;
    year: 1900..2100;
    name: string[6];
    big: int64;
    light: single;
    heavy: extended;
    few: set of 0..9;
    many: set of char;
    tight: packed record c: char; n: longint end;
    grid: array[1..2, 1..2] of smallint;
    case shape: Kind of
      circle: (radius: real);
      box: (w, h: word)
  end;
var
  f: file of Entry;
  e: Entry;
  i: integer;
begin
  assign(f, 'records.dat');
  if paramcount = 0 then
  begin
    rewrite(f);
    for i := 1 to 2 do
    begin
      fillchar(e, sizeof(e), 0);
      with e do
      begin
        flag := odd(i); small := -i; year := 2000 + i; name := 'abcdef'; big := -5000000000 * i;
        light := i / 4; heavy := -i / 8; few := [i, 9]; many := ['a', #200];
        tight.c := 'x'; tight.n := 70000; grid[2, 1] := -300; shape := Kind(i - 1);
        if shape = circle then radius := 0.1 else begin w := 3; h := 65535 end
      end;
      write(f, e)
    end
  end
  else
  begin
    reset(f);
    while not eof(f) do
    begin
      read(f, e);
      with e do
      begin
        write(flag, small:3, year:5, name:7, big:13, light:5:2, heavy:7:3, 9 in few, #200 in many, tight.n:6, grid[2, 1]:5);
        if shape = circle then writeln(radius) else writeln(w:2, h:6)
      end
    end
  end;
  close(f)
end.
