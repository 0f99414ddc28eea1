{ Long strings: it turns lightly marked-up text into HTML, and wraps the lines. }
program markup;

{$H+}

uses
  sysutils;

const
  vocabulary: array[0..15] of string = (
    'the', 'compiler', '*reads*', 'a', 'program', '`x < y`', 'and', 'writes', '_plain_', 'code',
    'for', '$name', 'R&D', '[manual](doc.html)', '--', 'machine');

var
  seed: int64;
  rounds, round: integer;
  page: string;
  characters, links: int64;

function nextRandom(bound: integer): integer;
begin
  seed := seed * 16807 mod 2147483647;
  nextRandom := seed mod bound
end;

function draft: string;
var
  line, i: integer;
begin
  Result := '';
  for line := 1 to 30 do
  begin
    case nextRandom(6) of
      0: Result := Result + '# ';
      1, 2: Result := Result + '- '
    end;
    for i := 0 to 4 + nextRandom(20) do
      Result := Result + vocabulary[nextRandom(16)] + ' ';
    Result := Result + #10
  end
end;

function replaced(s: string; const old, fresh: string): string;
var
  at: integer;
begin
  Result := '';
  at := pos(old, s);
  while at > 0 do
  begin
    Result := Result + copy(s, 1, at - 1) + fresh;
    delete(s, 1, at + length(old) - 1);
    at := pos(old, s)
  end;
  Result := Result + s
end;

function escaped(const s: string): string;
var
  i: integer;
begin
  Result := '';
  for i := 1 to length(s) do
    case s[i] of
      '<': Result := Result + '&lt;';
      '>': Result := Result + '&gt;';
      '&': Result := Result + '&amp;'
    else
      Result := Result + s[i]
    end
end;

function tagged(const tag, content: string): string;
begin
  Result := '<' + tag + '>' + content + '</' + tag + '>'
end;

{ The text from just after position i up to a closing mark, where it leaves i. }
function upTo(const s: string; var i: integer; mark: char): string;
var
  start: integer;
begin
  inc(i);
  start := i;
  while (i <= length(s)) and (s[i] <> mark) do
    inc(i);
  Result := copy(s, start, i - start)
end;

function spans(const s: string): string;
var
  i: integer;
  caption: string;
begin
  Result := '';
  i := 1;
  while i <= length(s) do
  begin
    case s[i] of
      '*': Result := Result + tagged('b', upTo(s, i, '*'));
      '_': Result := Result + tagged('i', upTo(s, i, '_'));
      '`': Result := Result + tagged('code', upTo(s, i, '`'));
      '[':
        begin
          caption := upTo(s, i, ']');
          inc(i);
          Result := Result + '<a href="' + upTo(s, i, ')') + '">' + caption + '</a>';
          inc(links)
        end
    else
      Result := Result + s[i]
    end;
    inc(i)
  end
end;

function wrapped(s: string; width: integer): string;
var
  i, start, blank: integer;
begin
  start := 1;
  blank := 0;
  for i := 1 to length(s) do
  begin
    if s[i] = ' ' then
      blank := i;
    if (i - start >= width) and (blank > start) then
    begin
      s[blank] := #10;
      start := blank + 1
    end
  end;
  Result := s
end;

function html(source: string): string;
var
  line: string;
  stop, headings: integer;
begin
  Result := '';
  headings := 0;
  while source <> '' do
  begin
    stop := pos(#10, source);
    line := trim(copy(source, 1, stop - 1));
    delete(source, 1, stop);
    line := spans(replaced(escaped(replaced(line, '$name', 'Ada')), '--', '&mdash;'));
    if copy(line, 1, 2) = '# ' then
    begin
      inc(headings);
      line := tagged('h1', inttostr(headings) + '. ' + uppercase(copy(line, 3, length(line))))
    end
    else if copy(line, 1, 2) = '- ' then
      line := tagged('li', copy(line, 3, length(line)))
    else
      line := tagged('p', line);
    Result := Result + wrapped(line, 60) + #10
  end
end;

begin
  {$ifndef PVM}
  { Free Pascal would otherwise spend most of its time returning memory to the system. }
  MaxKeptOSChunks := 64;
  {$endif}
  read(rounds);
  seed := 1;
  characters := 0;
  links := 0;
  for round := 1 to rounds do
  begin
    page := html(draft);
    characters := characters + length(page)
  end;
  writeln(copy(page, 1, 200));
  writeln(characters, ' ', links)
end.
