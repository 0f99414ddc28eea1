local byte = string.byte
local syllables = {[0] = "a", "con", "de", "ing", "ter", "pro", "ment", "is", "the", "ly", "re", "un"}
local seed, forgotten = 1, 0

local function next_random(bound)
  seed = seed * 16807 % 2147483647
  return seed % bound
end

local function next_word()
  local word = syllables[next_random(12)]
  while next_random(5) < 3 do word = word .. syllables[next_random(12)] end
  return word
end

local function hash(key)
  local h = 5381
  for i = 1, #key do h = (h * 33 + byte(key, i)) % 0x1000000 end
  return h
end

local function empty_buckets(count)
  local buckets = {}
  for i = 1, count do buckets[i] = false end
  return buckets
end

local function grow(t)
  local count = 2 * #t.buckets + 1
  local larger = empty_buckets(count)
  for _, e in ipairs(t.buckets) do
    while e do
      local following, slot = e.next, hash(e.key) % count + 1
      e.next, larger[slot] = larger[slot], e
      e = following
    end
  end
  t.buckets, t.capacity = larger, count
end

local function find(t, key)
  local e = t.buckets[hash(key) % t.capacity + 1]
  while e and e.key ~= key do e = e.next end
  return e
end

local function tally(t, key)
  local e = find(t, key)
  if not e then
    if t.size >= t.capacity then grow(t) end
    local slot = hash(key) % t.capacity + 1
    e = {key = key, count = 0, next = t.buckets[slot]}
    t.buckets[slot], t.size = e, t.size + 1
  end
  e.count = e.count + 1
end

local function forget_below(t, least)
  local buckets = t.buckets
  for i = 1, t.capacity do
    local e, kept = buckets[i], false
    while e do
      local following = e.next
      if e.count < least then
        t.size, forgotten = t.size - 1, forgotten + 1
      else
        e.next, kept = kept, e
      end
      e = following
    end
    buckets[i] = kept
  end
end

local function report(t)
  local best
  for _, e in ipairs(t.buckets) do
    while e do
      if not best or e.count > best.count then best = e end
      e = e.next
    end
  end
  print(t.size .. ' kept, most often "' .. best.key .. '": ' .. best.count)
end

local words = {buckets = empty_buckets(17), capacity = 17, size = 0}
local pairs_of_words = {buckets = empty_buckets(17), capacity = 17, size = 0}
local previous = ""
for _ = 1, io.read("*n") do
  for _ = 1, 4000 do
    local current = next_word()
    tally(words, current)
    tally(pairs_of_words, previous .. " " .. current)
    previous = current
  end
  forget_below(words, 2)
  forget_below(pairs_of_words, 2)
end
report(words)
report(pairs_of_words)
print(forgotten .. " forgotten")
