local byte, sub = string.byte, string.sub

local function set_of(characters)
  local set = {}
  for i = 1, #characters do set[byte(characters, i)] = true end
  return set
end

local vowels = set_of("aeiou")
local letters = set_of("abcdefghijklmnopqrstuvwxyz")
local late = 0

local function pig_latin(w)
  local i = 1
  while i <= #w and not vowels[byte(w, i)] do i = i + 1 end
  if i == 1 then
    return w .. "way"
  end
  return sub(w, i) .. sub(w, 1, i - 1) .. "ay"
end

local function translate(line)
  local done, i = {}, 1
  while i <= #line do
    if letters[byte(line, i)] then
      local start = i
      while i <= #line and letters[byte(line, i)] do i = i + 1 end
      local w = pig_latin(sub(line, start, i - 1))
      if w > "m" then late = late + 1 end
      done[#done + 1] = w
    else
      done[#done + 1] = sub(line, i, i)
      i = i + 1
    end
  end
  return table.concat(done)
end

local line = "the quick brown fox, as every typist knows, jumps over a lazy dog; "
  .. "strings of odd length stretch through each line"
local total, translated = 0, ""
for _ = 1, io.read("*n") do
  line = sub(line, 2) .. sub(line, 1, 1)
  translated = translate(line)
  total = total + #translated + (translated:find("way", 1, true) or 0)
end
print(translated)
print(total .. " " .. late)
