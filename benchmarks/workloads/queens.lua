local size = 8

local function solve()
  local row_free, up_free, down_free = {}, {}, {}
  local found, tries = 0, 0

  -- The downward diagonals are numbered from 1, which keeps their table an array.
  local function mark(row, column, free)
    row_free[row] = free
    up_free[row + column] = free
    down_free[row - column + size] = free
  end

  local function place(column)
    for row = 1, size do
      if row_free[row] and up_free[row + column] and down_free[row - column + size] then
        tries = tries + 1
        mark(row, column, false)
        if column == size then
          found = found + 1
        else
          place(column + 1)
        end
        mark(row, column, true)
      end
    end
  end

  for i = 1, size do row_free[i] = true end
  for i = 1, 2 * size do up_free[i] = true end
  for i = 1, 2 * size - 1 do down_free[i] = true end
  place(1)
  return found, tries
end

local solutions, tries = 0, 0
for _ = 1, io.read("*n") do
  local found, tried = solve()
  solutions = solutions + found
  tries = tries + tried
end
print(solutions .. " " .. tries)
