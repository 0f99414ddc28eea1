local byte, sub, find, concat = string.byte, string.sub, string.find, table.concat
local vocabulary = {
  [0] = "the", "compiler", "*reads*", "a", "program", "`x < y`", "and", "writes", "_plain_", "code",
  "for", "$name", "R&D", "[manual](doc.html)", "--", "machine",
}
local entities = {[60] = "&lt;", [62] = "&gt;", [38] = "&amp;"}
local tags = {[42] = "b", [95] = "i", [96] = "code"}
local seed, characters, links = 1, 0, 0

local function next_random(bound)
  seed = seed * 16807 % 2147483647
  return seed % bound
end

local function draft()
  local parts = {}
  for _ = 1, 30 do
    local kind = next_random(6)
    if kind <= 2 then parts[#parts + 1] = kind == 0 and "# " or "- " end
    for _ = 0, 4 + next_random(20) do parts[#parts + 1] = vocabulary[next_random(16)] .. " " end
    parts[#parts + 1] = "\n"
  end
  return concat(parts)
end

local function replaced(s, old, fresh)
  local done, at = "", find(s, old, 1, true)
  while at do
    done = done .. sub(s, 1, at - 1) .. fresh
    s = sub(s, at + #old)
    at = find(s, old, 1, true)
  end
  return done .. s
end

-- Here and below, a run of plain characters is copied at once, as Lua's strings cannot grow in place.
local function escaped(s)
  local done, start = "", 1
  for i = 1, #s do
    local entity = entities[byte(s, i)]
    if entity then done, start = done .. sub(s, start, i - 1) .. entity, i + 1 end
  end
  return done .. sub(s, start)
end

local function tagged(tag, content)
  return "<" .. tag .. ">" .. content .. "</" .. tag .. ">"
end

local function up_to(s, i, mark)
  local stop = i + 1
  while stop <= #s and byte(s, stop) ~= mark do stop = stop + 1 end
  return sub(s, i + 1, stop - 1), stop
end

local function spans(s)
  local done, start, i = "", 1, 1
  while i <= #s do
    local c = byte(s, i)
    if tags[c] then
      local content, stop = up_to(s, i, c)
      done = done .. sub(s, start, i - 1) .. tagged(tags[c], content)
      i, start = stop, stop + 1
    elseif c == 91 then
      local caption, middle = up_to(s, i, 93)
      local address, stop = up_to(s, middle + 1, 41)
      done = done .. sub(s, start, i - 1) .. '<a href="' .. address .. '">' .. caption .. "</a>"
      i, start, links = stop, stop + 1, links + 1
    end
    i = i + 1
  end
  return done .. sub(s, start)
end

local function wrapped(s, width)
  local done, start, blank = "", 1, 0
  for i = 1, #s do
    if byte(s, i) == 32 then blank = i end
    if i - start >= width and blank > start then
      done, start = done .. sub(s, start, blank - 1) .. "\n", blank + 1
    end
  end
  return done .. sub(s, start)
end

local function html(source)
  local lines, headings = {}, 0
  while source ~= "" do
    local stop = find(source, "\n", 1, true)
    local line = sub(source, 1, stop - 1):match("^ *(.*[^ ])")
    source = sub(source, stop + 1)
    line = spans(replaced(escaped(replaced(line, "$name", "Ada")), "--", "&mdash;"))
    if sub(line, 1, 2) == "# " then
      headings = headings + 1
      line = tagged("h1", headings .. ". " .. sub(line, 3):upper())
    elseif sub(line, 1, 2) == "- " then
      line = tagged("li", sub(line, 3))
    else
      line = tagged("p", line)
    end
    lines[#lines + 1] = wrapped(line, 60) .. "\n"
  end
  return concat(lines)
end

local page
for _ = 1, io.read("*n") do
  page = html(draft())
  characters = characters + #page
end
print(sub(page, 1, 200))
print(characters .. " " .. links)
