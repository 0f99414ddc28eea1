program OverlaidFields;
{ Small variants without a tag, each seen through the others. }
{$mode objfpc}
type
  Colour = (Red, Green, Blue);
  Link = ^Cell;
  Quarters = packed record b0, b1, b2, b3: byte end;
  Halves = packed record
    rh: word;
    case boolean of
      false: (lh: word);
      true: (b0: byte; b1: shortint)
  end;
  MemoryWord = record
    case integer of
      1: (int: longint);
      2: (gr: single);
      3: (hh: Halves);
      4: (qqqq: Quarters);
      5: (letters: array[1..4] of char);
      6: (hue: Colour)
  end;
  Cell = record
    name: char;
    case integer of
      1: (wide: int64);
      2: (weight: double);
      3: (next: Link);
      4: (words: array[1..2] of MemoryWord);
      5: (grid: array[0..1, 2..3] of smallint);
      6: (flag: boolean; case boolean of false: (c: cardinal); true: (x, y: smallint))
  end;
const
  Start: MemoryWord = (qqqq: (b0: 1; b1: 2; b2: 3; b3: 4));
  Named: MemoryWord = (letters: ('w', 'o', 'r', 'd'));
var
  mem: array[0..3] of MemoryWord;
  c, d: Cell;
  q: Quarters;
  h: Halves;
  s: string;
  i, j: longint;

function Sum(q: Quarters): longint;
begin
  Sum := q.b0 + q.b1 + q.b2 + q.b3
end;

function Reversed(const q: Quarters): Quarters;
begin
  result.b0 := q.b3; result.b1 := q.b2; result.b2 := q.b1; result.b3 := q.b0
end;

function Spoil: byte;
begin
  mem[0].int := -1;
  Spoil := 7
end;

begin
  writeln(sizeof(MemoryWord), ' ', sizeof(Halves), ' ', sizeof(Cell));
  writeln(Start.int, ' ', Named.int, ' ', Named.letters);

  mem[0].int := -2;
  writeln(mem[0].hh.rh, ' ', mem[0].hh.lh, ' ', mem[0].hh.b0, ' ', mem[0].hh.b1);
  mem[0].hh.b1 := 5;
  mem[0].qqqq.b0 := 9;
  writeln(mem[0].int);
  mem[0].qqqq.b1 := Spoil;
  writeln(mem[0].int);

  mem[1].gr := 0.1;
  writeln(mem[1].int);
  mem[1].hh.rh := 0;
  writeln(mem[1].gr * 1048576:0:6);
  mem[1].int := -1082130432;
  writeln(mem[1].gr = -1);
  mem[1].hue := Blue;
  writeln(mem[1].int, ' ', mem[1].hue);

  mem[2] := Start;
  q := mem[2].qqqq;
  h := mem[2].hh;
  writeln(q.b0, q.b1, q.b2, q.b3, ' ', h.rh, ' ', h.lh, ' ', h.b1, ' ', Sum(mem[2].qqqq));
  mem[3].qqqq := Reversed(mem[2].qqqq);
  h.b1 := -1;
  mem[2].hh := h;
  mem[1].hh := mem[3].hh;
  writeln(mem[1].int, ' ', mem[2].int, ' ', mem[3].int);

  mem[0].letters := 'ab';
  s := mem[0].letters;
  writeln(mem[0].int, ' ', s, ' ', Named.letters = 'word');
  for i := 1 to 4 do mem[0].letters[i] := chr(ord('A') + i);
  writeln(mem[0].letters, ' ', mem[0].letters[i]);

  i := 3;
  with mem[i].hh do
  begin
    i := 0;
    inc(rh, 256);
    dec(b1);
    b0 += 2
  end;
  writeln(mem[3].int);

  c.name := 'c';
  c.weight := 1.5;
  writeln(c.wide, ' ', c.words[2].hh.lh, ' ', c.words[2].gr:0:4);
  for i := 0 to 1 do
    for j := 2 to 3 do c.grid[i, j] := j - 4 * i;
  writeln(c.wide, ' ', c.flag, ' ', c.c, ' ', c.x, ' ', c.y);
  i := 2;
  with c.words[i] do
  begin
    i := 1;
    gr := 2
  end;
  c.words[i] := c.words[2];
  mem[0] := c.words[1];
  writeln(c.wide, ' ', mem[0].gr:0:1);
  d := c;
  new(c.next);
  c.next^ := d;
  c.next^.words[1].qqqq.b3 := 0;
  writeln(c.next^.name, ' ', c.next^.wide);
  dispose(c.next)
end.
