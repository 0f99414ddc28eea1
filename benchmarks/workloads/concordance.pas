{ A hash table with string keys: it counts words and pairs of words, and forgets the rare ones. }
program concordance;

{$H+}

const
  syllables: array[0..11] of string = (
    'a', 'con', 'de', 'ing', 'ter', 'pro', 'ment', 'is', 'the', 'ly', 're', 'un');

type
  Link = ^Entry;
  Entry = record
    key: string;
    count: integer;
    next: Link
  end;
  Table = record
    buckets: array of Link;
    size: integer
  end;

var
  words, pairs: Table;
  seed: int64;
  chapters, chapter, i, forgotten: integer;
  current, previous: string;

function nextRandom(bound: integer): integer;
begin
  seed := seed * 16807 mod 2147483647;
  nextRandom := seed mod bound
end;

function nextWord: string;
begin
  Result := syllables[nextRandom(12)];
  while nextRandom(5) < 3 do
    Result := Result + syllables[nextRandom(12)]
end;

function hash(const key: string): longword;
var
  i: integer;
begin
  Result := 5381;
  for i := 1 to length(key) do
    Result := (Result * 33 + ord(key[i])) and $FFFFFF
end;

procedure start(var t: Table);
begin
  t.buckets := nil;
  setlength(t.buckets, 17);
  t.size := 0
end;

procedure grow(var t: Table);
var
  larger: array of Link;
  i, slot: integer;
  e, next: Link;
begin
  setlength(larger, 2 * length(t.buckets) + 1);
  for i := 0 to high(t.buckets) do
  begin
    e := t.buckets[i];
    while e <> nil do
    begin
      next := e^.next;
      slot := hash(e^.key) mod length(larger);
      e^.next := larger[slot];
      larger[slot] := e;
      e := next
    end
  end;
  t.buckets := larger
end;

function find(const t: Table; const key: string): Link;
begin
  Result := t.buckets[hash(key) mod length(t.buckets)];
  while (Result <> nil) and (Result^.key <> key) do
    Result := Result^.next
end;

procedure tally(var t: Table; const key: string);
var
  e: Link;
  slot: integer;
begin
  e := find(t, key);
  if e = nil then
  begin
    if t.size >= length(t.buckets) then
      grow(t);
    slot := hash(key) mod length(t.buckets);
    new(e);
    e^.key := key;
    e^.count := 0;
    e^.next := t.buckets[slot];
    t.buckets[slot] := e;
    inc(t.size)
  end;
  inc(e^.count)
end;

procedure forgetBelow(var t: Table; least: integer);
var
  i: integer;
  e, next: Link;
begin
  for i := 0 to high(t.buckets) do
  begin
    e := t.buckets[i];
    t.buckets[i] := nil;
    while e <> nil do
    begin
      next := e^.next;
      if e^.count < least then
      begin
        dispose(e);
        dec(t.size);
        inc(forgotten)
      end
      else
      begin
        e^.next := t.buckets[i];
        t.buckets[i] := e
      end;
      e := next
    end
  end
end;

procedure report(const t: Table);
var
  i: integer;
  e, best: Link;
begin
  best := nil;
  for i := 0 to high(t.buckets) do
  begin
    e := t.buckets[i];
    while e <> nil do
    begin
      if (best = nil) or (e^.count > best^.count) then
        best := e;
      e := e^.next
    end
  end;
  writeln(t.size, ' kept, most often "', best^.key, '": ', best^.count)
end;

begin
  read(chapters);
  seed := 1;
  forgotten := 0;
  start(words);
  start(pairs);
  previous := '';
  for chapter := 1 to chapters do
  begin
    for i := 1 to 4000 do
    begin
      current := nextWord;
      tally(words, current);
      tally(pairs, previous + ' ' + current);
      previous := current
    end;
    forgetBelow(words, 2);
    forgetBelow(pairs, 2)
  end;
  report(words);
  report(pairs);
  writeln(forgotten, ' forgotten');
  forgetBelow(words, maxint);
  forgetBelow(pairs, maxint)
end.
