local n = 300
local first, second, rows = {}, {}, {}
for i = 0, n do rows[i] = {} end

local seed, total = 1, 0
for _ = 1, io.read("*n") do
  for i = 1, n do
    seed = (seed * 75 + 74) % 65537
    first[i] = seed % 4
    seed = (seed * 75 + 74) % 65537
    second[i] = seed % 4
  end
  for i = 0, n do
    rows[i][0] = i
    rows[0][i] = i
  end
  for i = 1, n do
    local above, row = rows[i - 1], rows[i]
    for j = 1, n do
      local best = above[j - 1]
      if first[i] ~= second[j] then
        if above[j] < best then best = above[j] end
        if row[j - 1] < best then best = row[j - 1] end
        best = best + 1
      end
      row[j] = best
    end
  end
  total = total + rows[n][n]
end
print(total)
