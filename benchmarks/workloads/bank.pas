{ Procedural values: a simulation whose events carry their handlers, and a report made with
  callbacks that compare, select and measure. }
program bank;

const
  customers = 400;
  tellers = 3;

type
  Handler = procedure(customer: integer);
  Event = record
    time, customer: integer;
    action: Handler
  end;
  Visit = record
    arrived, served, left: integer
  end;
  Measure = function(const v: Visit): integer;
  Condition = function(const v: Visit): boolean;
  Order = function(const a, b: Visit): integer;

var
  agenda: array[1..tellers + 1] of Event;
  visits, spare: array[1..customers] of Visit;
  pending, clock, idle, arrivals, nextInLine, days, day: integer;
  seed, waited, stayed, medians: int64;

function nextRandom(bound: integer): integer;
begin
  seed := seed * 16807 mod 2147483647;
  nextRandom := seed mod bound
end;

{ The agenda is kept sorted, with the next event last. }
procedure schedule(delay, customer: integer; action: Handler);
var
  i: integer;
begin
  inc(pending);
  i := pending;
  while (i > 1) and (agenda[i - 1].time <= clock + delay) do
  begin
    agenda[i] := agenda[i - 1];
    dec(i)
  end;
  agenda[i].time := clock + delay;
  agenda[i].customer := customer;
  agenda[i].action := action
end;

procedure depart(customer: integer); forward;

procedure serveNext;
begin
  if (idle > 0) and (nextInLine <= arrivals) then
  begin
    dec(idle);
    visits[nextInLine].served := clock;
    schedule(20 + nextRandom(130), nextInLine, @depart);
    inc(nextInLine)
  end
end;

procedure depart(customer: integer);
begin
  visits[customer].left := clock;
  inc(idle);
  serveNext
end;

procedure arrive(customer: integer);
begin
  visits[customer].arrived := clock;
  arrivals := customer;
  if customer < customers then
    schedule(nextRandom(60), customer + 1, @arrive);
  serveNext
end;

procedure simulate;
var
  e: Event;
begin
  pending := 0;
  clock := 0;
  idle := tellers;
  nextInLine := 1;
  schedule(0, 1, @arrive);
  while pending > 0 do
  begin
    e := agenda[pending];
    dec(pending);
    clock := e.time;
    e.action(e.customer)
  end
end;

function wait(const v: Visit): integer;
begin
  wait := v.served - v.arrived
end;

function stay(const v: Visit): integer;
begin
  stay := v.left - v.arrived
end;

function anyone(const v: Visit): boolean;
begin
  anyone := true
end;

function impatient(const v: Visit): boolean;
begin
  impatient := wait(v) > 60
end;

function byWait(const a, b: Visit): integer;
begin
  byWait := wait(a) - wait(b)
end;

function byDeparture(const a, b: Visit): integer;
begin
  byDeparture := a.left - b.left
end;

function total(wanted: Condition; amount: Measure): integer;
var
  i: integer;
begin
  Result := 0;
  for i := 1 to customers do
    if wanted(visits[i]) then
      Result := Result + amount(visits[i])
end;

procedure mergeSort(first, last: integer; compare: Order);
var
  middle, i, j, k: integer;
begin
  if first >= last then
    exit;
  middle := (first + last) div 2;
  mergeSort(first, middle, compare);
  mergeSort(middle + 1, last, compare);
  i := first;
  j := middle + 1;
  for k := first to last do
    if (j > last) or ((i <= middle) and (compare(visits[i], visits[j]) <= 0)) then
    begin
      spare[k] := visits[i];
      inc(i)
    end
    else
    begin
      spare[k] := visits[j];
      inc(j)
    end;
  for k := first to last do
    visits[k] := spare[k]
end;

function median(compare: Order; amount: Measure): integer;
begin
  mergeSort(1, customers, compare);
  median := amount(visits[customers div 2])
end;

begin
  read(days);
  seed := 1;
  waited := 0;
  stayed := 0;
  medians := 0;
  for day := 1 to days do
  begin
    simulate;
    waited := waited + total(@impatient, @wait);
    stayed := stayed + total(@anyone, @stay);
    medians := medians + median(@byWait, @wait);
    medians := medians + median(@byDeparture, @stay)
  end;
  writeln(waited, ' ', stayed, ' ', medians)
end.
