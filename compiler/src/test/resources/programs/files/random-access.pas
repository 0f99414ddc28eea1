program RandomAccess;
{ Reads, writes, seeks and cuts a typed file at random, and compares it with an array.
  Runs of elements cross every size of buffer, and the elements do not divide those sizes. }
{$mode objfpc}
const Most = 9000;
type Element = packed record key: longint; rest: array[1..3] of byte end;
var
  f: file of Element;
  model: array[0..Most] of longint;
  e: Element;
  seed: int64;
  count, at, round, run, faults, sum: longint;

function Next(below: longint): longint;
begin
  seed := (seed * 48271) mod 2147483647;
  Next := seed mod below
end;

procedure Expect(truth: boolean);
begin
  if not truth then inc(faults)
end;

begin
  seed := 1;
  assign(f, 'elements'); rewrite(f);
  for round := 1 to 300 do
  begin
    if Next(25) = 0 then run := Next(6000) else run := Next(4);
    case Next(12) of
      0..3:
        while (run > 0) and (at < Most) do
        begin
          e.key := Next(1000); model[at] := e.key; write(f, e);
          inc(at); dec(run);
          if at > count then count := at
        end;
      4..6:
        while (run > 0) and not eof(f) do
        begin
          read(f, e); Expect(e.key = model[at]);
          inc(at); dec(run)
        end;
      7: begin at := Next(count + 1); seek(f, at) end;
      8: if at > 0 then begin dec(at); seek(f, at) end;
      9: begin at := count; seek(f, filesize(f)) end;
      10: if Next(4) = 0 then begin truncate(f); count := at end;
      11: if Next(4) = 0 then begin close(f); reset(f); at := 0 end
    end;
    Expect((filepos(f) = at) and (filesize(f) = count));
    if odd(round) then Expect(eof(f) = (at = count))
  end;
  seek(f, count + 100); e.key := 7; write(f, e);
  writeln(filesize(f) - count);
  reset(f);
  while not eof(f) do begin read(f, e); sum := sum + e.key end;
  close(f); erase(f);
  writeln(count, ' elements with the sum ', sum, ', ', faults, ' faults')
end.
