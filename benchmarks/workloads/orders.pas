{ Text files: it writes orders as comma-separated lines, parses them into a report, and counts the
  report's words a character at a time. }
program orders;

const
  orderCount = 1000;
  products: array[0..5] of string[20] = (
    'bolt', 'hex nut', '"washer, flat"', 'bracket', '"screw, brass"', 'hinge');

type
  Fields = array[1..4] of string[40];

var
  seed, turnover, words, figures: int64;
  rounds, round: integer;

function nextRandom(bound: integer): integer;
begin
  seed := seed * 16807 mod 2147483647;
  nextRandom := seed mod bound
end;

procedure writeOrders(const path: string);
var
  f: text;
  i, cents: integer;
begin
  assign(f, path);
  rewrite(f);
  writeln(f, 'number,product,quantity,price');
  for i := 1 to orderCount do
  begin
    write(f, i, ',', products[nextRandom(6)], ',');
    write(f, 1 + nextRandom(200), ',');
    cents := 5 + nextRandom(3000);
    writeln(f, cents div 100, '.', cents div 10 mod 10, cents mod 10)
  end;
  close(f)
end;

procedure split(const line: string; var parts: Fields);
var
  i, n: integer;
  quoted: boolean;
begin
  n := 1;
  parts[1] := '';
  quoted := false;
  for i := 1 to length(line) do
    if line[i] = '"' then
      quoted := not quoted
    else if (line[i] = ',') and not quoted then
    begin
      inc(n);
      parts[n] := ''
    end
    else
      parts[n] := parts[n] + line[i]
end;

procedure writeReport(const source, target: string);
var
  data, report: text;
  line: string;
  parts: Fields;
  quantity, error: integer;
  price: double;
begin
  assign(data, source);
  reset(data);
  assign(report, target);
  rewrite(report);
  readln(data);
  while not eof(data) do
  begin
    readln(data, line);
    split(line, parts);
    val(parts[3], quantity, error);
    val(parts[4], price, error);
    turnover := turnover + trunc(quantity * price * 100 + 0.5);
    writeln(report, parts[1]:5, parts[2]:16, quantity:6, ' at', price:7:2, ' =', quantity * price:10:2)
  end;
  close(data);
  close(report)
end;

procedure countWords(const path: string);
var
  f: text;
  c: char;
  inWord: boolean;
begin
  assign(f, path);
  reset(f);
  while not eof(f) do
  begin
    inWord := false;
    while not eoln(f) do
    begin
      read(f, c);
      if (c <> ' ') and not inWord then
        inc(words);
      inWord := c <> ' ';
      if c in ['0'..'9'] then
        figures := figures + ord(c) - ord('0')
    end;
    readln(f)
  end;
  close(f)
end;

begin
  read(rounds);
  seed := 1;
  turnover := 0;
  words := 0;
  figures := 0;
  for round := 1 to rounds do
  begin
    writeOrders('orders.csv');
    writeReport('orders.csv', 'orders.txt');
    countWords('orders.txt')
  end;
  writeln(turnover, ' cents, ', words, ' words, digits add up to ', figures)
end.
