-- LuaJIT has no operator //, and this file must run there too.
local floor = math.floor

local function digit_sum(n)
  local sum = 0
  while n > 0 do
    sum = sum + n % 10
    n = floor(n / 10)
  end
  return sum
end

local function gcd(a, b)
  while b ~= 0 do
    a, b = b, a % b
  end
  return a
end

local function collatz(start)
  local n, count = start, 0
  while n >= start do
    if n % 2 == 0 then
      n = n / 2
    else
      n = 3 * n + 1
    end
    count = count + 1
  end
  return count
end

local sums, divisors, steps = 0, 0, 0
for n = 2, io.read("*n") do
  sums = sums + digit_sum(n)
  divisors = divisors + gcd(n, 720720)
  steps = steps + collatz(n)
end
print(string.format("%d %d %d", sums, divisors, steps))
