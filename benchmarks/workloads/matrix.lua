local n = 100

local function new_matrix()
  local rows = {}
  for i = 1, n do rows[i] = {} end
  return rows
end

local function multiply(a, b, c)
  for i = 1, n do
    local a_row, c_row = a[i], c[i]
    for j = 1, n do
      local sum = 0.0
      for k = 1, n do
        sum = sum + a_row[k] * b[k][j]
      end
      c_row[j] = sum
    end
  end
end

local a, b, c = new_matrix(), new_matrix(), new_matrix()
local trace = 0.0
for round = 1, io.read("*n") do
  for i = 1, n do
    for j = 1, n do
      a[i][j] = (i + j + round) % 7 / 4
      b[i][j] = (i * j) % 5 / 2
    end
  end
  multiply(a, b, c)
  for i = 1, n do trace = trace + c[i][i] end
end
print(string.format("%.3f", trace))
