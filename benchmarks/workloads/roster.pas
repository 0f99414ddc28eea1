{ Short strings in records: it tidies a list of people, sorts it, and looks names up in it. }
program roster;

const
  size = 500;
  syllables: array[0..15] of string[3] = (
    'an', 'ber', 'cal', 'do', 'el', 'fi', 'gar', 'hol', 'is', 'jo', 'ken', 'lu', 'mar', 'ne', 'ros', 'ton');
  soundOf: string[26] = '01230120022455012623010202';

type
  Name = string[24];
  Code = string[4];
  Person = record
    surname, given: Name;
    sound: Code;
    login: string[12];
    age: integer
  end;

var
  people: array[1..size] of Person;
  seed: int64;
  rounds, round, i, found, alike, width: integer;
  line: string;

function nextRandom(bound: integer): integer;
begin
  seed := seed * 16807 mod 2147483647;
  nextRandom := seed mod bound
end;

function invented(parts: integer): Name;
var
  s: Name;
  i: integer;
begin
  s := '';
  for i := 1 to parts do
    s := s + syllables[nextRandom(16)];
  invented := s
end;

function trimmed(s: string): string;
begin
  while (length(s) > 0) and (s[1] = ' ') do
    delete(s, 1, 1);
  while (length(s) > 0) and (s[length(s)] = ' ') do
    delete(s, length(s), 1);
  trimmed := s
end;

function capitalized(s: Name): Name;
begin
  s[1] := upcase(s[1]);
  capitalized := s
end;

function soundex(const s: Name): Code;
var
  sound: Code;
  i: integer;
  digit, last: char;
begin
  sound := upcase(s[1]);
  last := ' ';
  for i := 2 to length(s) do
  begin
    digit := soundOf[ord(s[i]) - ord('a') + 1];
    if (digit <> '0') and (digit <> last) and (length(sound) < 4) then
      sound := sound + digit;
    last := digit
  end;
  while length(sound) < 4 do
    sound := sound + '0';
  soundex := sound
end;

function padded(s: string; width: integer): string;
begin
  while length(s) < width do
    s := s + ' ';
  padded := s
end;

{ An entry is "surname , given", with blanks anywhere between. }
procedure enter(var p: Person; entry: string);
var
  comma: integer;
  digits: string[3];
begin
  comma := pos(',', entry);
  p.surname := capitalized(trimmed(copy(entry, 1, comma - 1)));
  p.given := capitalized(trimmed(copy(entry, comma + 1, 255)));
  p.sound := soundex(p.surname);
  p.age := 18 + nextRandom(60);
  str(p.age, digits);
  p.login := p.given[1] + copy(p.surname, 1, 6) + digits
end;

function before(const a, b: Person): boolean;
begin
  if a.surname <> b.surname then
    before := a.surname < b.surname
  else
    before := a.given < b.given
end;

procedure shellSort;
var
  gap, i, j: integer;
  p: Person;
begin
  gap := 121;
  while gap > 0 do
  begin
    for i := gap + 1 to size do
    begin
      p := people[i];
      j := i;
      while (j > gap) and before(p, people[j - gap]) do
      begin
        people[j] := people[j - gap];
        j := j - gap
      end;
      people[j] := p
    end;
    gap := gap div 3
  end
end;

function isListed(surname: Name): boolean;
var
  low, high, middle: integer;
begin
  low := 1;
  high := size;
  while low < high do
  begin
    middle := (low + high) div 2;
    if people[middle].surname < surname then
      low := middle + 1
    else
      high := middle
  end;
  isListed := people[low].surname = surname
end;

begin
  read(rounds);
  seed := 1;
  found := 0;
  alike := 0;
  width := 0;
  for round := 1 to rounds do
  begin
    for i := 1 to size do
    begin
      line := '  ' + invented(2 + i mod 3) + ' , ';
      enter(people[i], line + invented(2) + ' ')
    end;
    shellSort;
    for i := 1 to size do
    begin
      if isListed(capitalized(invented(2))) then
        inc(found);
      if (i > 1) and (people[i].sound = people[i - 1].sound) then
        inc(alike);
      with people[i] do
        line := padded(surname + ', ' + given, 24) + sound + ' ' + login;
      width := width + length(line)
    end
  end;
  writeln(line);
  writeln(found, ' ', alike, ' ', width)
end.
