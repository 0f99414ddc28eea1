{ Dynamic arrays, growing and two-dimensional: it makes a graph of a map, and finds cheapest routes. }
program routes;

type
  Numbers = array of integer;
  Terrain = array of array of integer;
  Edge = record
    target, cost: integer
  end;
  Graph = array of array of Edge;
  Candidate = record
    node, distance: integer
  end;

var
  heap: array of Candidate;
  heapSize, rounds, round, steps: integer;
  seed, costs: int64;

function nextRandom(bound: integer): integer;
begin
  seed := seed * 16807 mod 2147483647;
  nextRandom := seed mod bound
end;

function survey(rows, columns: integer): Terrain;
var
  r, c: integer;
begin
  Result := nil;
  setlength(Result, rows, columns);
  for r := 0 to rows - 1 do
    for c := 0 to columns - 1 do
    begin
      Result[r][c] := nextRandom(40);
      if (r > 0) and (c > 0) then
        Result[r][c] := (Result[r][c] + Result[r - 1][c] + Result[r][c - 1]) div 3
    end
end;

procedure connect(var g: Graph; source, target, cost: integer);
var
  n: integer;
begin
  n := length(g[source]);
  setlength(g[source], n + 1);
  g[source][n].target := target;
  g[source][n].cost := cost
end;

function roads(const map: Terrain): Graph;
var
  r, c, columns, here: integer;

  procedure both(there, climb: integer);
  begin
    connect(Result, here, there, 1 + abs(climb));
    connect(Result, there, here, 1 + abs(climb))
  end;

begin
  columns := length(map[0]);
  Result := nil;
  setlength(Result, length(map) * columns);
  for r := 0 to high(map) do
    for c := 0 to high(map[r]) do
    begin
      here := r * columns + c;
      if c > 0 then
        both(here - 1, map[r, c] - map[r, c - 1]);
      if r > 0 then
        both(here - columns, map[r, c] - map[r - 1, c])
    end
end;

procedure push(node, distance: integer);
var
  i: integer;
begin
  if heapSize = length(heap) then
    setlength(heap, 2 * heapSize + 4);
  i := heapSize;
  inc(heapSize);
  while (i > 0) and (heap[(i - 1) div 2].distance > distance) do
  begin
    heap[i] := heap[(i - 1) div 2];
    i := (i - 1) div 2
  end;
  heap[i].node := node;
  heap[i].distance := distance
end;

function pop: Candidate;
var
  i, child: integer;
  last: Candidate;
begin
  Result := heap[0];
  dec(heapSize);
  last := heap[heapSize];
  i := 0;
  child := 1;
  while child < heapSize do
  begin
    if (child + 1 < heapSize) and (heap[child + 1].distance < heap[child].distance) then
      inc(child);
    if heap[child].distance >= last.distance then
      break;
    heap[i] := heap[child];
    i := child;
    child := 2 * i + 1
  end;
  heap[i] := last
end;

{ The nodes of the cheapest route, from its goal back to its start. }
function route(const g: Graph; start, goal: integer): Numbers;
var
  distance, previous: Numbers;
  c: Candidate;
  e: Edge;
  i: integer;
begin
  setlength(distance, length(g));
  setlength(previous, length(g));
  for i := 0 to high(distance) do
    distance[i] := maxint;
  distance[start] := 0;
  previous[start] := -1;
  heap := nil;
  heapSize := 0;
  push(start, 0);
  repeat
    c := pop;
    if c.distance = distance[c.node] then
      for e in g[c.node] do
        if c.distance + e.cost < distance[e.target] then
        begin
          distance[e.target] := c.distance + e.cost;
          previous[e.target] := c.node;
          push(e.target, c.distance + e.cost)
        end
  until c.node = goal;
  costs := costs + distance[goal];
  Result := nil;
  while goal >= 0 do
  begin
    setlength(Result, length(Result) + 1);
    Result[high(Result)] := goal;
    goal := previous[goal]
  end
end;

procedure travel(rows, columns: integer);
var
  g: Graph;
  trip, start: integer;
begin
  g := roads(survey(rows, columns));
  for trip := 1 to 4 do
  begin
    start := nextRandom(length(g));
    steps := steps + length(route(g, start, nextRandom(length(g))))
  end
end;

begin
  read(rounds);
  seed := 1;
  costs := 0;
  steps := 0;
  for round := 1 to rounds do
    travel(30 + round mod 20, 50 - round mod 10);
  writeln(steps, ' steps cost ', costs)
end.
