{$H+}
{ Long strings are values, however they are shared underneath. }
type
  Person = record
    name: string;
    tags: array of string
  end;
var
  a, b: string;
  p, q: Person;
  people: array of Person;
  i: integer;
  short: string[5];
  link: ^Person;

function Shout(s: string): string;
begin
  s[1] := upcase(s[1]);
  Result := s + '!'
end;

function Named(const name: string): Person;
begin
  Result.name := name;
  setlength(Result.tags, 1);
  Result.tags[0] := name + name
end;

function Repeated(n: integer): string;
begin
  if n = 0 then
    exit('');
  Result := Repeated(n - 1) + chr(ord('a') + n mod 26)
end;

procedure Rename(list: array of Person);
begin
  list[0].name := 'changed';
  write(list[0].name, ' ')
end;

begin
  a := 'shared';
  b := a;
  b[1] := 'S';
  a := a + a + a;
  writeln(a, ' ', b, ' ', Shout(a), ' ', a);
  p := Named('ann');
  q := p;
  q.name := q.name + 'a';
  q.tags[0] := 'seen by both';
  writeln(p.name, ' ', q.name, ' ', p.tags[0]);
  for i := 1 to 300 do
  begin
    setlength(people, i);
    people[i - 1] := Named(Repeated(i))
  end;
  Rename(people);
  writeln(people[0].name, ' ', length(people[299].tags[0]));
  delete(people, 1, 297);
  insert(p, people, 0);
  people := concat(people, [q]);
  writeln(length(people), ' ', people[0].name, ' ', length(people[2].name), ' ', people[4].name);
  short := a;
  a := short + short;
  insert(a, a, 3);
  delete(a, 1, 1);
  a += a;
  writeln(short, ' ', a, ' ', pos('re', a, 9), ' ', copy(a, 30, 100), '|', copy(a, 0, 2));
  new(link);
  link^ := Named('heap');
  b := link^.tags[0];
  dispose(link);
  setlength(b, 6);
  writeln(b, ' ', b < a, ' ', '' = copy(b, 7, 1), ' ', low(b), ' ', high(b))
end.
