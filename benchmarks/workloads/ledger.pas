{ Text I/O: it writes a table to a file and reads it back. }
program ledger;

const
  lines = 10000;

var
  f: text;
  rounds, round, i, seed, number, amount: integer;
  remark: string;
  total, characters: int64;

begin
  read(rounds);
  seed := 1;
  total := 0;
  characters := 0;
  assign(f, 'ledger.txt');
  for round := 1 to rounds do
  begin
    rewrite(f);
    for i := 1 to lines do
    begin
      seed := (seed * 75 + 74) mod 65537;
      writeln(f, i:6, ' ', seed - 30000, ' paid in round ', round)
    end;
    close(f);
    reset(f);
    while not eof(f) do
    begin
      readln(f, number, amount, remark);
      total := total + number + amount;
      characters := characters + length(remark)
    end;
    close(f)
  end;
  writeln(total, ' ', characters)
end.
