local sqrt, floor = math.sqrt, math.floor
local width, height, sphere_count = 32, 24, 6
local scene, light = {}, nil
local brightness, rays = 0, 0

local function plus(a, b) return {a[1] + b[1], a[2] + b[2], a[3] + b[3]} end
local function minus(a, b) return {a[1] - b[1], a[2] - b[2], a[3] - b[3]} end
local function scaled(a, k) return {a[1] * k, a[2] * k, a[3] * k} end
local function dot(a, b) return a[1] * b[1] + a[2] * b[2] + a[3] * b[3] end
local function normalized(a) return scaled(a, 1 / sqrt(dot(a, a))) end

local function distance_to(s, origin, direction)
  local offset = minus(s.centre, origin)
  local along = dot(offset, direction)
  local square = s.radius * s.radius - dot(offset, offset) + along * along
  if square < 0 then return -1 end
  return along - sqrt(square)
end

local function nearest(origin, direction)
  rays = rays + 1
  local sphere, distance = nil, 1000000
  for i = 1, sphere_count do
    local d = distance_to(scene[i], origin, direction)
    if d > 1 / 1024 and d < distance then sphere, distance = scene[i], d end
  end
  return sphere, distance
end

local function trace(origin, direction, depth)
  local s, distance = nearest(origin, direction)
  if not s then return {0.25, 0.25, 0.5} end
  local point = plus(origin, scaled(direction, distance))
  local normal = normalized(minus(point, s.centre))
  local to_light = normalized(minus(light, point))
  local lit = dot(normal, to_light)
  if lit < 0 or nearest(point, to_light) then lit = 0 end
  local colour = scaled(s.colour, lit + 0.125)
  if depth > 0 then
    local mirrored = minus(direction, scaled(normal, 2 * dot(direction, normal)))
    colour = plus(colour, scaled(trace(point, mirrored, depth - 1), s.shine))
  end
  return colour
end

local function arrange(frame)
  light = {frame % 17 - 8, 10, -2}
  for i = 1, sphere_count do
    scene[i] = {
      centre = {2 * i - 6, (i + frame) % 3 - 1, 6 + i % 2},
      colour = {i / 8, 1 - i / 8, 0.5}, radius = 1, shine = 0.5,
    }
  end
  scene[sphere_count].centre, scene[sphere_count].radius = {0, -102, 6}, 100
end

local function render()
  local eye, weights = {0, 0, 0}, {0.25, 0.625, 0.125}
  for row = 1, height do
    for column = 1, width do
      local colour = trace(eye, normalized({column - 16, 12 - row, 24}), 3)
      brightness = brightness + floor(255 * dot(colour, weights))
    end
  end
end

for frame = 1, io.read("*n") do
  arrange(frame)
  render()
end
print(rays .. " rays, brightness " .. brightness)
