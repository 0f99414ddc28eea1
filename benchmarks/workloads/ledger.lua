local lines = 10000
local seed, total, characters = 1, 0, 0

for round = 1, io.read("*n") do
  local f = assert(io.open("ledger.txt", "w"))
  for i = 1, lines do
    seed = (seed * 75 + 74) % 65537
    f:write(string.format("%6d %d paid in round %d\n", i, seed - 30000, round))
  end
  f:close()
  f = assert(io.open("ledger.txt"))
  for number, amount, remark in f:lines("*n", "*n", "*l") do
    total = total + number + amount
    characters = characters + #remark
  end
  f:close()
end
print(string.format("%d %d", total, characters))
