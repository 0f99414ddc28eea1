{ Small sets: it solves puzzles, always trying the square with the fewest candidates. }
program sudoku;

type
  Digit = 1..9;
  Digits = set of Digit;

const
  puzzles: array[0..2] of string = (
    '..9748...7.........2.1.9.....7...24..64.1.59..98...3.....8.3.2.........6...2759..',
    '1....7.9..3..2...8..96..5....53..9...1..8...26....4...3......1..4......7..7...3..',
    '.2.6.8...58...97......4....37....5..6.......4..8....13....2......98...36...3.6.9.');

var
  board: array[0..8, 0..8] of 0..9;
  inRow, inColumn, inBox: array[0..8] of Digits;
  rounds, round, c: integer;
  guesses, total: int64;

function boxOf(r, c: integer): integer;
begin
  boxOf := r div 3 * 3 + c div 3
end;

function candidates(r, c: integer): Digits;
begin
  candidates := [1..9] - (inRow[r] + inColumn[c] + inBox[boxOf(r, c)])
end;

function count(s: Digits): integer;
var
  d: Digit;
  n: integer;
begin
  n := 0;
  for d := 1 to 9 do
    if d in s then
      inc(n);
  count := n
end;

procedure put(r, c: integer; d: Digit);
begin
  board[r, c] := d;
  include(inRow[r], d);
  include(inColumn[c], d);
  inBox[boxOf(r, c)] := inBox[boxOf(r, c)] + [d]
end;

procedure takeBack(r, c: integer; d: Digit);
begin
  board[r, c] := 0;
  exclude(inRow[r], d);
  exclude(inColumn[c], d);
  inBox[boxOf(r, c)] := inBox[boxOf(r, c)] - [d]
end;

function solve: boolean;
var
  r, c, n, bestRow, bestColumn, fewest: integer;
  choices: Digits;
  d: Digit;
begin
  fewest := 10;
  bestRow := 0;
  bestColumn := 0;
  for r := 0 to 8 do
    for c := 0 to 8 do
      if (board[r, c] = 0) and (fewest > 1) then
      begin
        n := count(candidates(r, c));
        if n < fewest then
        begin
          fewest := n;
          bestRow := r;
          bestColumn := c
        end
      end;
  if fewest = 10 then
    exit(true);
  choices := candidates(bestRow, bestColumn);
  for d in choices do
  begin
    inc(guesses);
    put(bestRow, bestColumn, d);
    if solve() then
      exit(true);
    takeBack(bestRow, bestColumn, d)
  end;
  solve := false
end;

{ Renaming the digits makes another puzzle of the same shape. }
procedure load(const puzzle: string; shift: integer);
var
  i: integer;
begin
  for i := 0 to 8 do
  begin
    inRow[i] := [];
    inColumn[i] := [];
    inBox[i] := []
  end;
  for i := 0 to 80 do
    if puzzle[i + 1] in ['1'..'9'] then
      put(i div 9, i mod 9, (ord(puzzle[i + 1]) - ord('1') + shift) mod 9 + 1)
    else
      board[i div 9, i mod 9] := 0
end;

begin
  read(rounds);
  guesses := 0;
  total := 0;
  for round := 0 to rounds - 1 do
  begin
    load(puzzles[round mod 3], round div 3);
    if solve then
      total := total + 100 * board[0, 0] + 10 * board[4, 4] + board[8, 8]
  end;
  for c := 0 to 8 do
    write(board[0, c]);
  writeln(' ', total, ' ', guesses)
end.
