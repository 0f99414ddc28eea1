local size = 20000
local source = {}
local names, numbers, strings, symbols = 0, 0, 0, 0

local function scan()
  local now, i = "between", 1
  while i <= size do
    local kind = source[i]
    if now == "between" then
      if kind == "letter" then now = "name"
      elseif kind == "digit" then now = "number"
      elseif kind == "quote" then now = "string"
      elseif kind == "hash" then now = "comment"
      elseif kind == "point" or kind == "symbol" then symbols = symbols + 1
      end
      i = i + 1
    elseif now == "name" then
      if kind == "letter" or kind == "digit" then
        i = i + 1
      else
        names = names + 1
        now = "between"
      end
    elseif now == "number" or now == "fraction" then
      if kind == "digit" then
        i = i + 1
      elseif kind == "point" and now == "number" then
        now = "fraction"
        i = i + 1
      else
        numbers = numbers + 1
        now = "between"
      end
    elseif now == "string" then
      if kind == "quote" then
        strings = strings + 1
        now = "between"
      end
      i = i + 1
    else
      if kind == "newline" then now = "between" end
      i = i + 1
    end
  end
end

local seed = 1
for i = 1, size do
  seed = (seed * 75 + 74) % 65537
  local r = seed % 64
  source[i] = r <= 24 and "letter" or r <= 36 and "digit" or r <= 48 and "space"
    or r <= 51 and "point" or r == 52 and "quote" or r == 53 and "hash"
    or r <= 57 and "newline" or "symbol"
end
for _ = 1, io.read("*n") do
  scan()
end
print(table.concat({ names, numbers, strings, symbols }, " "))
