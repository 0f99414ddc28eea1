{ Records by value: a ray tracer, whose vectors, rays and hits are parameters and results. }
program tracer;

const
  width = 32;
  height = 24;
  sphereCount = 6;

type
  Vector = record
    x, y, z: double
  end;
  Ray = record
    origin, direction: Vector
  end;
  Sphere = record
    centre, colour: Vector;
    radius, shine: double
  end;
  Hit = record
    index: integer;
    distance: double
  end;

var
  scene: array[1..sphereCount] of Sphere;
  light: Vector;
  frames, frame: integer;
  brightness, rays: int64;

function vec(x, y, z: double): Vector;
begin
  Result.x := x;
  Result.y := y;
  Result.z := z
end;

function plus(a, b: Vector): Vector;
begin
  plus := vec(a.x + b.x, a.y + b.y, a.z + b.z)
end;

function minus(a, b: Vector): Vector;
begin
  minus := vec(a.x - b.x, a.y - b.y, a.z - b.z)
end;

function scaled(a: Vector; k: double): Vector;
begin
  scaled := vec(a.x * k, a.y * k, a.z * k)
end;

function dot(a, b: Vector): double;
begin
  dot := a.x * b.x + a.y * b.y + a.z * b.z
end;

function normalized(a: Vector): Vector;
begin
  normalized := scaled(a, 1 / sqrt(dot(a, a)))
end;

function rayFrom(origin, direction: Vector): Ray;
begin
  Result.origin := origin;
  Result.direction := direction
end;

{ How far along the ray the sphere lies; negative if it is missed. }
function distanceTo(const s: Sphere; r: Ray): double;
var
  offset: Vector;
  along, square: double;
begin
  offset := minus(s.centre, r.origin);
  along := dot(offset, r.direction);
  square := sqr(s.radius) - dot(offset, offset) + sqr(along);
  if square < 0 then
    distanceTo := -1
  else
    distanceTo := along - sqrt(square)
end;

function nearest(r: Ray): Hit;
var
  i: integer;
  d: double;
begin
  inc(rays);
  Result.index := 0;
  Result.distance := 1000000;
  for i := 1 to sphereCount do
  begin
    d := distanceTo(scene[i], r);
    if (d > 1 / 1024) and (d < Result.distance) then
    begin
      Result.index := i;
      Result.distance := d
    end
  end
end;

function trace(r: Ray; depth: integer): Vector;
var
  h: Hit;
  s: Sphere;
  point, normal, toLight, colour, mirrored: Vector;
  lit: double;
begin
  h := nearest(r);
  if h.index = 0 then
    exit(vec(0.25, 0.25, 0.5));
  s := scene[h.index];
  point := plus(r.origin, scaled(r.direction, h.distance));
  normal := normalized(minus(point, s.centre));
  toLight := normalized(minus(light, point));
  lit := dot(normal, toLight);
  if (lit < 0) or (nearest(rayFrom(point, toLight)).index <> 0) then
    lit := 0;
  colour := scaled(s.colour, lit + 0.125);
  if depth > 0 then
  begin
    mirrored := minus(r.direction, scaled(normal, 2 * dot(r.direction, normal)));
    colour := plus(colour, scaled(trace(rayFrom(point, mirrored), depth - 1), s.shine))
  end;
  trace := colour
end;

procedure arrange(frame: integer);
var
  i: integer;
begin
  light := vec(frame mod 17 - 8, 10, -2);
  for i := 1 to sphereCount do
    with scene[i] do
    begin
      centre := vec(2 * i - 6, (i + frame) mod 3 - 1, 6 + i mod 2);
      colour := vec(i / 8, 1 - i / 8, 0.5);
      radius := 1;
      shine := 0.5
    end;
  scene[sphereCount].centre := vec(0, -102, 6);
  scene[sphereCount].radius := 100
end;

procedure render;
var
  row, column: integer;
  colour: Vector;
begin
  for row := 1 to height do
    for column := 1 to width do
    begin
      colour := trace(rayFrom(vec(0, 0, 0), normalized(vec(column - 16, 12 - row, 24))), 3);
      brightness := brightness + trunc(255 * dot(colour, vec(0.25, 0.625, 0.125)))
    end
end;

begin
  read(frames);
  brightness := 0;
  rays := 0;
  for frame := 1 to frames do
  begin
    arrange(frame);
    render
  end;
  writeln(rays, ' rays, brightness ', brightness)
end.
