program NBody;
{ A star and two planets under gravity, stepped by the leapfrog method. Energy should be kept. }
const
  TimeStep = 0.001;
type
  Vector = record
    x, y: real
  end;
  Body = record
    mass: real;
    position, velocity: Vector
  end;
var
  bodies: array[1..3] of Body = (
    (mass: 1000; position: (x: 0; y: 0); velocity: (x: 0; y: 0)),
    (mass: 1; position: (x: 10; y: 0); velocity: (x: 0; y: 10)),
    (mass: 2; position: (x: 0; y: -40); velocity: (x: 5; y: 0)));
  second, step: integer;

function Distance(const a, b: Body): real;
begin
  Distance := sqrt(sqr(a.position.x - b.position.x) + sqr(a.position.y - b.position.y))
end;

procedure Add(var v: Vector; const direction: Vector; scale: real);
begin
  v.x := v.x + scale * direction.x;
  v.y := v.y + scale * direction.y
end;

procedure Drift(time: real);
var
  i: integer;
begin
  for i := 1 to high(bodies) do
    with bodies[i] do
      Add(position, velocity, time)
end;

procedure Attract(var a, b: Body; time: real);
var
  towardsB: Vector;
  pull: real;
begin
  towardsB := b.position;
  Add(towardsB, a.position, -1);
  pull := time / (Distance(a, b) * sqr(Distance(a, b)));
  Add(a.velocity, towardsB, pull * b.mass);
  Add(b.velocity, towardsB, -pull * a.mass)
end;

procedure Advance;
var
  i, j: integer;
begin
  Drift(TimeStep / 2);
  for i := 1 to high(bodies) do
    for j := i + 1 to high(bodies) do
      Attract(bodies[i], bodies[j], TimeStep);
  Drift(TimeStep / 2)
end;

function Energy: real;
var
  i, j: integer;
begin
  Result := 0;
  for i := 1 to high(bodies) do
    with bodies[i] do
    begin
      Result := Result + mass * (sqr(velocity.x) + sqr(velocity.y)) / 2;
      for j := i + 1 to high(bodies) do
        Result := Result - mass * bodies[j].mass / Distance(bodies[i], bodies[j])
    end
end;

begin
  writeln('time    inner planet      energy');
  for second := 0 to 6 do
  begin
    writeln(second:4, bodies[2].position.x:8:3, bodies[2].position.y:8:3, Energy:12:6);
    for step := 1 to 1000 do
      Advance
  end
end.
