local byte, sub, upper, floor = string.byte, string.sub, string.upper, math.floor
local size = 500
local syllables = {[0] = "an", "ber", "cal", "do", "el", "fi", "gar", "hol", "is", "jo", "ken", "lu", "mar", "ne", "ros", "ton"}
local sound_of = {}
for i = 1, 26 do sound_of[96 + i] = sub("01230120022455012623010202", i, i) end
local people, seed = {}, 1

local function next_random(bound)
  seed = seed * 16807 % 2147483647
  return seed % bound
end

local function invented(parts)
  local s = ""
  for _ = 1, parts do s = s .. syllables[next_random(16)] end
  return s
end

local function trimmed(s)
  local first, last = 1, #s
  while byte(s, first) == 32 do first = first + 1 end
  while last > first and byte(s, last) == 32 do last = last - 1 end
  return sub(s, first, last)
end

local function capitalized(s)
  return upper(sub(s, 1, 1)) .. sub(s, 2)
end

local function soundex(s)
  local sound, last = upper(sub(s, 1, 1)), " "
  for i = 2, #s do
    local digit = sound_of[byte(s, i)]
    if digit ~= "0" and digit ~= last and #sound < 4 then sound = sound .. digit end
    last = digit
  end
  return sound .. string.rep("0", 4 - #sound)
end

local function padded(s, width)
  return s .. string.rep(" ", width - #s)
end

local function enter(entry)
  local comma = entry:find(",", 1, true)
  local surname = capitalized(trimmed(sub(entry, 1, comma - 1)))
  local given = capitalized(trimmed(sub(entry, comma + 1)))
  local age = 18 + next_random(60)
  return {
    surname = surname, given = given, sound = soundex(surname), age = age,
    login = sub(given, 1, 1) .. sub(surname, 1, 6) .. age,
  }
end

local function before(a, b)
  if a.surname ~= b.surname then return a.surname < b.surname end
  return a.given < b.given
end

local function shell_sort()
  local gap = 121
  while gap > 0 do
    for i = gap + 1, size do
      local p, j = people[i], i
      while j > gap and before(p, people[j - gap]) do
        people[j] = people[j - gap]
        j = j - gap
      end
      people[j] = p
    end
    gap = floor(gap / 3)
  end
end

local function is_listed(surname)
  local low, high = 1, size
  while low < high do
    local middle = floor((low + high) / 2)
    if people[middle].surname < surname then low = middle + 1 else high = middle end
  end
  return people[low].surname == surname
end

local found, alike, width, line = 0, 0, 0, ""
for _ = 1, io.read("*n") do
  for i = 1, size do
    line = "  " .. invented(2 + i % 3) .. " , "
    people[i] = enter(line .. invented(2) .. " ")
  end
  shell_sort()
  for i = 1, size do
    local p = people[i]
    if is_listed(capitalized(invented(2))) then found = found + 1 end
    if i > 1 and p.sound == people[i - 1].sound then alike = alike + 1 end
    line = padded(p.surname .. ", " .. p.given, 24) .. p.sound .. " " .. p.login
    width = width + #line
  end
end
print(line)
print(found .. " " .. alike .. " " .. width)
