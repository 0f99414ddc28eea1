local sqrt = math.sqrt
local count = 6
local bodies = {}

local function advance(dt)
  for i = 1, count do
    local a = bodies[i]
    for j = i + 1, count do
      local b = bodies[j]
      local dx, dy, dz = a.x - b.x, a.y - b.y, a.z - b.z
      local square = dx * dx + dy * dy + dz * dz
      local pull = dt / (square * sqrt(square))
      a.vx = a.vx - dx * b.mass * pull
      a.vy = a.vy - dy * b.mass * pull
      a.vz = a.vz - dz * b.mass * pull
      b.vx = b.vx + dx * a.mass * pull
      b.vy = b.vy + dy * a.mass * pull
      b.vz = b.vz + dz * a.mass * pull
    end
  end
  for i = 1, count do
    local a = bodies[i]
    a.x = a.x + dt * a.vx
    a.y = a.y + dt * a.vy
    a.z = a.z + dt * a.vz
  end
end

for i = 1, count do
  local x = 2.0 * (i - 1)
  bodies[i] = {
    x = x, y = 0.0, z = (i - 1) / 16,
    vx = 0.0, vy = i == 1 and 0.0 or 1 / sqrt(x), vz = 0.0,
    mass = i == 1 and 1.0 or i / 1048576,
  }
end
for _ = 1, io.read("*n") do
  advance(0.0078125)
end
for i = 2, count do
  print(string.format("%.3f %.3f", bodies[i].x - bodies[1].x, bodies[i].y - bodies[1].y))
end
