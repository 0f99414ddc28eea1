{ Reals in an array of records: a sun and five planets under gravity. }
program gravity;

const
  count = 6;

type
  body = record
    x, y, z, vx, vy, vz, mass: real
  end;

var
  bodies: array[1..count] of body;
  steps, step, i: integer;

procedure advance(dt: real);
var
  i, j: integer;
  dx, dy, dz, square, pull: real;
begin
  for i := 1 to count do
    with bodies[i] do
      for j := i + 1 to count do
      begin
        dx := x - bodies[j].x;
        dy := y - bodies[j].y;
        dz := z - bodies[j].z;
        square := dx * dx + dy * dy + dz * dz;
        pull := dt / (square * sqrt(square));
        vx := vx - dx * bodies[j].mass * pull;
        vy := vy - dy * bodies[j].mass * pull;
        vz := vz - dz * bodies[j].mass * pull;
        bodies[j].vx := bodies[j].vx + dx * mass * pull;
        bodies[j].vy := bodies[j].vy + dy * mass * pull;
        bodies[j].vz := bodies[j].vz + dz * mass * pull
      end;
  for i := 1 to count do
    with bodies[i] do
    begin
      x := x + dt * vx;
      y := y + dt * vy;
      z := z + dt * vz
    end
end;

begin
  read(steps);
  for i := 1 to count do
    with bodies[i] do
    begin
      x := 2 * (i - 1);
      y := 0;
      z := (i - 1) / 16;
      vx := 0;
      vz := 0;
      if i = 1 then
      begin
        vy := 0;
        mass := 1
      end
      else
      begin
        vy := 1 / sqrt(x);
        mass := i / 1048576
      end
    end;
  for step := 1 to steps do
    advance(0.0078125);
  for i := 2 to count do
    writeln(bodies[i].x - bodies[1].x:0:3, ' ', bodies[i].y - bodies[1].y:0:3)
end.
