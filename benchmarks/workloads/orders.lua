local byte, sub, format, floor = string.byte, string.sub, string.format, math.floor
local order_count = 1000
local products = {[0] = "bolt", "hex nut", '"washer, flat"', "bracket", '"screw, brass"', "hinge"}
local seed, turnover, words, figures = 1, 0, 0, 0

local function next_random(bound)
  seed = seed * 16807 % 2147483647
  return seed % bound
end

local function write_orders(path)
  local f = assert(io.open(path, "w"))
  f:write("number,product,quantity,price\n")
  for i = 1, order_count do
    local product = products[next_random(6)]
    local quantity = 1 + next_random(200)
    local cents = 5 + next_random(3000)
    f:write(format("%d,%s,%d,%d.%02d\n", i, product, quantity, floor(cents / 100), cents % 100))
  end
  f:close()
end

local function split(line, parts)
  local n, start, quoted = 1, 1, false
  for i = 1, #line do
    local c = byte(line, i)
    if c == 34 then
      quoted = not quoted
    elseif c == 44 and not quoted then
      local marks = byte(line, start) == 34 and 1 or 0
      parts[n] = sub(line, start + marks, i - 1 - marks)
      n, start = n + 1, i + 1
    end
  end
  parts[n] = sub(line, start)
end

local function write_report(source, target)
  local data, report, parts = assert(io.open(source)), assert(io.open(target, "w")), {}
  data:read("*l")
  for line in data:lines() do
    split(line, parts)
    local quantity, price = tonumber(parts[3]), tonumber(parts[4])
    turnover = turnover + floor(quantity * price * 100 + 0.5)
    report:write(format("%5s%16s%6d at%7.2f =%10.2f\n", parts[1], parts[2], quantity, price, quantity * price))
  end
  data:close()
  report:close()
end

local function count_words(path)
  for line in io.lines(path) do
    local in_word = false
    for i = 1, #line do
      local c = byte(line, i)
      if c ~= 32 and not in_word then words = words + 1 end
      in_word = c ~= 32
      if c >= 48 and c <= 57 then figures = figures + c - 48 end
    end
  end
end

for _ = 1, io.read("*n") do
  write_orders("orders.csv")
  write_report("orders.csv", "orders.txt")
  count_words("orders.txt")
end
print(format("%d cents, %d words, digits add up to %d", turnover, words, figures))
