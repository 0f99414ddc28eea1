{ Strings and sets: it splits lines into words and puts each into Pig Latin. }
program words;

const
  vowels = ['a', 'e', 'i', 'o', 'u'];
  letters = ['a'..'z'];
  sample = 'the quick brown fox, as every typist knows, jumps over a lazy dog; ' +
    'strings of odd length stretch through each line';

var
  rounds, round, total, late: integer;
  line, translated: string;

function pigLatin(const w: string): string;
var
  i: integer;
begin
  i := 1;
  while (i <= length(w)) and not (w[i] in vowels) do
    i := i + 1;
  if i = 1 then
    pigLatin := w + 'way'
  else
    pigLatin := copy(w, i, length(w)) + copy(w, 1, i - 1) + 'ay'
end;

function translate(const line: string): string;
var
  i, start: integer;
  done, w: string;
begin
  done := '';
  i := 1;
  while i <= length(line) do
    if line[i] in letters then
    begin
      start := i;
      while (i <= length(line)) and (line[i] in letters) do
        i := i + 1;
      w := pigLatin(copy(line, start, i - start));
      if w > 'm' then
        late := late + 1;
      done := done + w
    end
    else
    begin
      done := done + line[i];
      i := i + 1
    end;
  translate := done
end;

begin
  read(rounds);
  total := 0;
  late := 0;
  line := sample;
  for round := 1 to rounds do
  begin
    line := copy(line, 2, length(line)) + line[1];
    translated := translate(line);
    total := total + length(translated) + pos('way', translated)
  end;
  writeln(translated);
  writeln(total, ' ', late)
end.
