local modulus, seed = 10007, 1

local function next_random(bound)
  seed = seed * 16807 % 2147483647
  return seed % bound
end

local function new_number(n) return {kind = "number", value = n} end
local function new_variable(c) return {kind = "variable", name = c} end
local function new_pair(kind, a, b) return {kind = kind, left = a, right = b} end
local function new_power(t, n) return {kind = "power", base = t, exponent = n} end

local function clone(t)
  local kind = t.kind
  if kind == "number" then return new_number(t.value) end
  if kind == "variable" then return new_variable(t.name) end
  if kind == "power" then return new_power(clone(t.base), t.exponent) end
  return new_pair(kind, clone(t.left), clone(t.right))
end

local function invent(depth)
  local choice = next_random(5)
  if depth == 0 then
    if choice <= 1 then return new_number(next_random(9)) end
    return new_variable(choice == 2 and "y" or "x")
  end
  local first = invent(depth - 1)
  if choice == 4 then return new_power(first, 2 + next_random(3)) end
  return new_pair(choice <= 1 and "sum" or "product", first, invent(depth - 1))
end

local function derivative(t)
  local kind = t.kind
  if kind == "number" then return new_number(0) end
  if kind == "variable" then return new_number(t.name == "x" and 1 or 0) end
  if kind == "sum" then return new_pair("sum", derivative(t.left), derivative(t.right)) end
  if kind == "product" then
    return new_pair("sum",
      new_pair("product", derivative(t.left), clone(t.right)),
      new_pair("product", clone(t.left), derivative(t.right)))
  end
  return new_pair("product",
    new_pair("product", new_number(t.exponent), new_power(clone(t.base), t.exponent - 1)),
    derivative(t.base))
end

local function is_number(t, n)
  return t.kind == "number" and t.value == n
end

local function evaluate(t, x, y)
  local kind = t.kind
  if kind == "number" then return t.value end
  if kind == "variable" then return t.name == "x" and x or y end
  if kind == "sum" then return (evaluate(t.left, x, y) + evaluate(t.right, x, y)) % modulus end
  if kind == "product" then return evaluate(t.left, x, y) * evaluate(t.right, x, y) % modulus end
  local b, result = evaluate(t.base, x, y), 1
  for _ = 1, t.exponent do result = result * b % modulus end
  return result
end

local function simplified(t)
  local kind = t.kind
  if kind == "sum" or kind == "product" then
    local left, right = simplified(t.left), simplified(t.right)
    t.left, t.right = left, right
    local neutral = kind == "product" and 1 or 0
    if is_number(left, neutral) or (kind == "product" and is_number(right, 0)) then return right end
    if is_number(right, neutral) or (kind == "product" and is_number(left, 0)) then return left end
    if left.kind == "number" and right.kind == "number" then
      left.value = evaluate(t, 0, 0)
      return left
    end
  elseif kind == "power" then
    t.base = simplified(t.base)
    if t.exponent == 1 then return t.base end
  end
  return t
end

local function size(t)
  local kind = t.kind
  if kind == "sum" or kind == "product" then return 1 + size(t.left) + size(t.right) end
  if kind == "power" then return 1 + size(t.base) end
  return 1
end

local nodes, values = 0, 0
for round = 1, io.read("*n") do
  local formula = invent(5)
  for order = 1, 3 do
    formula = simplified(derivative(formula))
    nodes = nodes + size(formula)
    values = values + evaluate(formula, order, round % 100)
  end
end
print(nodes .. " nodes, values add up to " .. values)
