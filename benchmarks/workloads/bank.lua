local floor = math.floor
local customers, tellers = 400, 3
local agenda, visits, spare = {}, {}, {}
local pending, clock, idle, arrivals, next_in_line
local seed = 1

local function next_random(bound)
  seed = seed * 16807 % 2147483647
  return seed % bound
end

local function schedule(delay, customer, action)
  pending = pending + 1
  local i, time = pending, clock + delay
  while i > 1 and agenda[i - 1].time <= time do
    agenda[i] = agenda[i - 1]
    i = i - 1
  end
  agenda[i] = {time = time, customer = customer, action = action}
end

local depart

local function serve_next()
  if idle > 0 and next_in_line <= arrivals then
    idle = idle - 1
    visits[next_in_line].served = clock
    schedule(20 + next_random(130), next_in_line, depart)
    next_in_line = next_in_line + 1
  end
end

function depart(customer)
  visits[customer].left = clock
  idle = idle + 1
  serve_next()
end

local function arrive(customer)
  visits[customer] = {arrived = clock, served = 0, left = 0}
  arrivals = customer
  if customer < customers then schedule(next_random(60), customer + 1, arrive) end
  serve_next()
end

local function simulate()
  pending, clock, idle, next_in_line = 0, 0, tellers, 1
  schedule(0, 1, arrive)
  while pending > 0 do
    local e = agenda[pending]
    pending, clock = pending - 1, e.time
    e.action(e.customer)
  end
end

local function wait(v) return v.served - v.arrived end
local function stay(v) return v.left - v.arrived end
local function anyone() return true end
local function impatient(v) return wait(v) > 60 end
local function by_wait(a, b) return wait(a) - wait(b) end
local function by_departure(a, b) return a.left - b.left end

local function total(wanted, amount)
  local sum = 0
  for i = 1, customers do
    if wanted(visits[i]) then sum = sum + amount(visits[i]) end
  end
  return sum
end

local function merge_sort(first, last, compare)
  if first >= last then return end
  local middle = floor((first + last) / 2)
  merge_sort(first, middle, compare)
  merge_sort(middle + 1, last, compare)
  local i, j = first, middle + 1
  for k = first, last do
    if j > last or (i <= middle and compare(visits[i], visits[j]) <= 0) then
      spare[k], i = visits[i], i + 1
    else
      spare[k], j = visits[j], j + 1
    end
  end
  for k = first, last do visits[k] = spare[k] end
end

local function median(compare, amount)
  merge_sort(1, customers, compare)
  return amount(visits[floor(customers / 2)])
end

local waited, stayed, medians = 0, 0, 0
for _ = 1, io.read("*n") do
  simulate()
  waited = waited + total(impatient, wait)
  stayed = stayed + total(anyone, stay)
  medians = medians + median(by_wait, wait)
  medians = medians + median(by_departure, stay)
end
print(waited .. " " .. stayed .. " " .. medians)
