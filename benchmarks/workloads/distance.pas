{ A two-dimensional table among the globals: the edit distance of two sequences. }
program distance;

const
  n = 300;

var
  first, second: array[1..n] of integer;
  table: array[0..n, 0..n] of integer;
  rounds, round, i, j, best, seed, total: integer;

begin
  read(rounds);
  seed := 1;
  total := 0;
  for round := 1 to rounds do
  begin
    for i := 1 to n do
    begin
      seed := (seed * 75 + 74) mod 65537;
      first[i] := seed mod 4;
      seed := (seed * 75 + 74) mod 65537;
      second[i] := seed mod 4
    end;
    for i := 0 to n do
    begin
      table[i, 0] := i;
      table[0, i] := i
    end;
    for i := 1 to n do
      for j := 1 to n do
      begin
        best := table[i - 1, j - 1];
        if first[i] <> second[j] then
        begin
          if table[i - 1, j] < best then
            best := table[i - 1, j];
          if table[i, j - 1] < best then
            best := table[i, j - 1];
          best := best + 1
        end;
        table[i, j] := best
      end;
    total := total + table[n, n]
  end;
  writeln(total)
end.
