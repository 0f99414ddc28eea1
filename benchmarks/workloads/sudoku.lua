local puzzles = {
  "..9748...7.........2.1.9.....7...24..64.1.59..98...3.....8.3.2.........6...2759..",
  "1....7.9..3..2...8..96..5....53..9...1..8...26....4...3......1..4......7..7...3..",
  ".2.6.8...58...97......4....37....5..6.......4..8....13....2......98...36...3.6.9.",
}
local floor = math.floor
local board, in_row, in_column, in_box = {}, {}, {}, {}
local guesses, total = 0, 0

local function box_of(r, c)
  return r - (r - 1) % 3 + floor((c - 1) / 3)
end

local function count_candidates(r, c)
  local row, column, box, n = in_row[r], in_column[c], in_box[box_of(r, c)], 0
  for d = 1, 9 do
    if not (row[d] or column[d] or box[d]) then n = n + 1 end
  end
  return n
end

local function mark(r, c, d, taken)
  board[r][c] = taken and d or 0
  in_row[r][d], in_column[c][d], in_box[box_of(r, c)][d] = taken, taken, taken
end

local function solve()
  local fewest, best_row, best_column = 10, 0, 0
  for r = 1, 9 do
    local squares = board[r]
    for c = 1, 9 do
      if squares[c] == 0 and fewest > 1 then
        local n = count_candidates(r, c)
        if n < fewest then fewest, best_row, best_column = n, r, c end
      end
    end
  end
  if fewest == 10 then return true end
  local row, column, box = in_row[best_row], in_column[best_column], in_box[box_of(best_row, best_column)]
  for d = 1, 9 do
    if not (row[d] or column[d] or box[d]) then
      guesses = guesses + 1
      mark(best_row, best_column, d, true)
      if solve() then return true end
      mark(best_row, best_column, d, false)
    end
  end
  return false
end

local function nine(value)
  local list = {}
  for i = 1, 9 do list[i] = value end
  return list
end

local function load(puzzle, shift)
  for i = 1, 9 do
    board[i], in_row[i], in_column[i], in_box[i] = nine(0), nine(false), nine(false), nine(false)
  end
  for i = 0, 80 do
    local given = tonumber(puzzle:sub(i + 1, i + 1))
    if given then mark(floor(i / 9) + 1, i % 9 + 1, (given - 1 + shift) % 9 + 1, true) end
  end
end

for round = 0, io.read("*n") - 1 do
  load(puzzles[round % 3 + 1], floor(round / 3))
  if solve() then total = total + 100 * board[1][1] + 10 * board[5][5] + board[9][9] end
end
print(table.concat(board[1]) .. " " .. total .. " " .. guesses)
