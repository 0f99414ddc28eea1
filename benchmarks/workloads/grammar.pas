{ Large sets: it finds the FIRST and FOLLOW sets of random grammars, and counts LL(1) conflicts. }
program grammar;

const
  lastTerminal = 119;
  firstName = 120;
  lastName = 179;
  rulesPerName = 3;
  ruleCount = (lastName - firstName + 1) * rulesPerName;

type
  Symbol = 0..lastName;
  Symbols = set of Symbol;
  Rule = record
    left: Symbol;
    size: 0..5;
    right: array[1..5] of Symbol
  end;

var
  rules: array[1..ruleCount] of Rule;
  first, follow: array[Symbol] of Symbols;
  nullable: Symbols;
  seed: int64;
  rounds, round, passes, conflicts: integer;

function nextRandom(bound: integer): integer;
begin
  seed := seed * 16807 mod 2147483647;
  nextRandom := seed mod bound
end;

procedure invent;
var
  r, i: integer;
begin
  for r := 1 to ruleCount do
    with rules[r] do
    begin
      left := firstName + (r - 1) div rulesPerName;
      size := nextRandom(6);
      for i := 1 to size do
        if nextRandom(5) < 3 then
          right[i] := nextRandom(lastTerminal + 1)
        else
          right[i] := firstName + nextRandom(lastName - firstName + 1)
    end
end;

{ What can begin the part of a rule from a position on, and whether that part can be empty. }
function starters(const r: Rule; from: integer; var vanishes: boolean): Symbols;
var
  found: Symbols;
begin
  found := [];
  vanishes := true;
  while vanishes and (from <= r.size) do
  begin
    found := found + first[r.right[from]];
    vanishes := r.right[from] in nullable;
    inc(from)
  end;
  starters := found
end;

procedure grow(var target: Symbols; const more: Symbols; var changed: boolean);
begin
  if not (more <= target) then
  begin
    target := target + more;
    changed := true
  end
end;

procedure findFirst;
var
  s: Symbol;
  r: integer;
  changed, vanishes: boolean;
begin
  nullable := [];
  for s := 0 to lastName do
    if s <= lastTerminal then
      first[s] := [s]
    else
      first[s] := [];
  repeat
    changed := false;
    inc(passes);
    for r := 1 to ruleCount do
    begin
      grow(first[rules[r].left], starters(rules[r], 1, vanishes), changed);
      if vanishes and not (rules[r].left in nullable) then
      begin
        include(nullable, rules[r].left);
        changed := true
      end
    end
  until not changed
end;

procedure findFollow;
var
  s: Symbol;
  r, i: integer;
  changed, vanishes: boolean;
begin
  for s := firstName to lastName do
    follow[s] := [];
  follow[firstName] := [0];
  repeat
    changed := false;
    inc(passes);
    for r := 1 to ruleCount do
      with rules[r] do
        for i := 1 to size do
          if right[i] in [firstName..lastName] then
          begin
            grow(follow[right[i]], starters(rules[r], i + 1, vanishes), changed);
            if vanishes then
              grow(follow[right[i]], follow[left], changed)
          end
  until not changed
end;

procedure countConflicts;
var
  r: integer;
  s: Symbol;
  seen, predicted, clash: Symbols;
  vanishes: boolean;
begin
  seen := [];
  for r := 1 to ruleCount do
  begin
    if r mod rulesPerName = 1 then
      seen := [];
    predicted := starters(rules[r], 1, vanishes);
    if vanishes then
      predicted := predicted + follow[rules[r].left];
    clash := seen * predicted;
    if clash <> [] then
      for s := 0 to lastTerminal do
        if s in clash then
          inc(conflicts);
    seen := seen + predicted
  end
end;

begin
  read(rounds);
  seed := 1;
  passes := 0;
  conflicts := 0;
  for round := 1 to rounds do
  begin
    invent;
    findFirst;
    findFollow;
    countConflicts
  end;
  writeln(passes, ' passes, ', conflicts, ' conflicts')
end.
