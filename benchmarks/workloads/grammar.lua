-- A set is four words of 30 bits, as sets of keys would be many times slower.
local bits = bit or load([[return {
  bor = function(a, b) return a | b end,
  band = function(a, b) return a & b end,
  lshift = function(a, b) return a << b end}]])()
local bor, band, lshift, floor = bits.bor, bits.band, bits.lshift, math.floor

local last_terminal, first_name, last_name, rules_per_name = 119, 120, 179, 3
local rule_count = (last_name - first_name + 1) * rules_per_name
local rules, first, follow, nullable = {}, {}, {}, {}
local seed, passes, conflicts = 1, 0, 0

local function next_random(bound)
  seed = seed * 16807 % 2147483647
  return seed % bound
end

local function singleton(s)
  local set = {0, 0, 0, 0}
  set[floor(s / 30) + 1] = lshift(1, s % 30)
  return set
end

local function grow(target, more)
  local changed = false
  for i = 1, 4 do
    local word = bor(target[i], more[i])
    if word ~= target[i] then target[i], changed = word, true end
  end
  return changed
end

local function invent()
  for r = 1, rule_count do
    local right = {}
    for i = 1, next_random(6) do
      if next_random(5) < 3 then
        right[i] = next_random(last_terminal + 1)
      else
        right[i] = first_name + next_random(last_name - first_name + 1)
      end
    end
    rules[r] = {left = first_name + floor((r - 1) / rules_per_name), right = right}
  end
end

local function starters(right, from)
  local found = {0, 0, 0, 0}
  for i = from, #right do
    grow(found, first[right[i]])
    if not nullable[right[i]] then return found, false end
  end
  return found, true
end

local function find_first()
  nullable = {}
  for s = 0, last_name do first[s] = s <= last_terminal and singleton(s) or {0, 0, 0, 0} end
  repeat
    local changed = false
    passes = passes + 1
    for r = 1, rule_count do
      local left = rules[r].left
      local found, vanishes = starters(rules[r].right, 1)
      if grow(first[left], found) then changed = true end
      if vanishes and not nullable[left] then nullable[left], changed = true, true end
    end
  until not changed
end

local function find_follow()
  for s = first_name, last_name do follow[s] = {0, 0, 0, 0} end
  follow[first_name] = singleton(0)
  repeat
    local changed = false
    passes = passes + 1
    for r = 1, rule_count do
      local left, right = rules[r].left, rules[r].right
      for i = 1, #right do
        if right[i] >= first_name then
          local found, vanishes = starters(right, i + 1)
          if grow(follow[right[i]], found) then changed = true end
          if vanishes and grow(follow[right[i]], follow[left]) then changed = true end
        end
      end
    end
  until not changed
end

local function count_conflicts()
  local seen
  for r = 1, rule_count do
    if r % rules_per_name == 1 then seen = {0, 0, 0, 0} end
    local predicted, vanishes = starters(rules[r].right, 1)
    if vanishes then grow(predicted, follow[rules[r].left]) end
    for i = 1, 4 do
      local clash = band(seen[i], predicted[i])
      if clash ~= 0 then
        for s = 0, 29 do
          if band(clash, lshift(1, s)) ~= 0 then conflicts = conflicts + 1 end
        end
      end
    end
    grow(seen, predicted)
  end
end

for _ = 1, io.read("*n") do
  invent()
  find_first()
  find_follow()
  count_conflicts()
end
print(passes .. " passes, " .. conflicts .. " conflicts")
