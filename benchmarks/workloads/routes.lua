local floor, abs = math.floor, math.abs
local heap, heap_size
local seed, costs, steps = 1, 0, 0

local function next_random(bound)
  seed = seed * 16807 % 2147483647
  return seed % bound
end

local function survey(rows, columns)
  local map = {}
  for r = 1, rows do
    local row = {}
    for c = 1, columns do
      row[c] = next_random(40)
      if r > 1 and c > 1 then row[c] = floor((row[c] + map[r - 1][c] + row[c - 1]) / 3) end
    end
    map[r] = row
  end
  return map
end

local function connect(edges, target, cost)
  edges[#edges + 1] = {target = target, cost = cost}
end

local function roads(map)
  local g, columns = {}, #map[1]
  local function both(here, there, climb)
    connect(g[here], there, 1 + abs(climb))
    connect(g[there], here, 1 + abs(climb))
  end
  for r, row in ipairs(map) do
    for c = 1, columns do
      local here = (r - 1) * columns + c
      g[here] = {}
      if c > 1 then both(here, here - 1, row[c] - row[c - 1]) end
      if r > 1 then both(here, here - columns, row[c] - map[r - 1][c]) end
    end
  end
  return g
end

local function push(node, distance)
  heap_size = heap_size + 1
  local i = heap_size
  while i > 1 do
    local parent = floor(i / 2)
    if heap[parent].distance <= distance then break end
    heap[i], i = heap[parent], parent
  end
  heap[i] = {node = node, distance = distance}
end

local function pop()
  local top, last = heap[1], heap[heap_size]
  heap_size = heap_size - 1
  local i, child = 1, 2
  while child <= heap_size do
    if child < heap_size and heap[child + 1].distance < heap[child].distance then child = child + 1 end
    if heap[child].distance >= last.distance then break end
    heap[i], i, child = heap[child], child, 2 * child
  end
  heap[i] = last
  return top
end

local function route(g, start, goal)
  local distance, previous = {}, {}
  for i = 1, #g do distance[i], previous[i] = 2147483647, 0 end
  distance[start] = 0
  heap, heap_size = {}, 0
  push(start, 0)
  repeat
    local c = pop()
    if c.distance == distance[c.node] then
      local edges = g[c.node]
      for i = 1, #edges do
        local target, through = edges[i].target, c.distance + edges[i].cost
        if through < distance[target] then
          distance[target], previous[target] = through, c.node
          push(target, through)
        end
      end
    end
  until c.node == goal
  costs = costs + distance[goal]
  local nodes = {}
  while goal > 0 do
    nodes[#nodes + 1] = goal
    goal = previous[goal]
  end
  return nodes
end

local function travel(rows, columns)
  local g = roads(survey(rows, columns))
  for _ = 1, 4 do
    local start = next_random(#g) + 1
    steps = steps + #route(g, start, next_random(#g) + 1)
  end
end

for round = 1, io.read("*n") do travel(30 + round % 20, 50 - round % 10) end
print(steps .. " steps cost " .. costs)
