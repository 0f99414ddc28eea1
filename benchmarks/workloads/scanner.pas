{ A state machine that is driven by case statements: it counts the tokens in a text. }
program scanner;

const
  size = 20000;

type
  kind = (letter, digit, space, point, quote, hash, newline, symbol);
  state = (between, inName, inNumber, inFraction, inString, inComment);

var
  source: array[1..size] of kind;
  rounds, round, i, seed: integer;
  names, numbers, strings, symbols: integer;

procedure scan;
var
  i: integer;
  now: state;
begin
  now := between;
  i := 1;
  while i <= size do
    case now of
      between:
        begin
          case source[i] of
            letter: now := inName;
            digit: now := inNumber;
            quote: now := inString;
            hash: now := inComment;
            point, symbol: symbols := symbols + 1;
            space, newline: ;
          end;
          i := i + 1
        end;
      inName:
        if source[i] <= digit then
          i := i + 1
        else
        begin
          names := names + 1;
          now := between
        end;
      inNumber, inFraction:
        if source[i] = digit then
          i := i + 1
        else if (source[i] = point) and (now = inNumber) then
        begin
          now := inFraction;
          i := i + 1
        end
        else
        begin
          numbers := numbers + 1;
          now := between
        end;
      inString:
        begin
          if source[i] = quote then
          begin
            strings := strings + 1;
            now := between
          end;
          i := i + 1
        end;
      inComment:
        begin
          if source[i] = newline then
            now := between;
          i := i + 1
        end
    end
end;

begin
  read(rounds);
  seed := 1;
  for i := 1 to size do
  begin
    seed := (seed * 75 + 74) mod 65537;
    case seed mod 64 of
      0..24: source[i] := letter;
      25..36: source[i] := digit;
      37..48: source[i] := space;
      49..51: source[i] := point;
      52: source[i] := quote;
      53: source[i] := hash;
      54..57: source[i] := newline;
      58..63: source[i] := symbol
    end
  end;
  names := 0;
  numbers := 0;
  strings := 0;
  symbols := 0;
  for round := 1 to rounds do
    scan;
  writeln(names, ' ', numbers, ' ', strings, ' ', symbols)
end.
