program Expressions;
{ Evaluates each line of its input by recursive descent: the smallest kind of compiler. }
var
  line: string;
  position: integer;

function Next: char;
begin
  while (position <= length(line)) and (line[position] = ' ') do
    inc(position);
  if position <= length(line) then
    Next := line[position]
  else
    Next := #0
end;

function Accept(symbol: char): boolean;
begin
  Accept := Next = symbol;
  if Result then
    inc(position)
end;

function Sum: int64; forward;

function Factor: int64;
begin
  Result := 0;
  if Accept('-') then
    Result := -Factor()
  else if Accept('(') then
  begin
    Result := Sum;
    Accept(')')
  end
  else
    while Next in ['0'..'9'] do
    begin
      Result := 10 * Result + ord(Next) - ord('0');
      inc(position)
    end
end;

function Product: int64;
begin
  Result := Factor;
  while Next in ['*', '/'] do
    if Accept('*') then
      Result := Result * Factor
    else if Accept('/') then
      Result := Result div Factor
end;

function Sum: int64;
begin
  Result := Product;
  while Next in ['+', '-'] do
    if Accept('+') then
      Result := Result + Product
    else if Accept('-') then
      Result := Result - Product
end;

begin
  while not eof do
  begin
    readln(line);
    position := 1;
    writeln(line, ' = ', Sum)
  end
end.
