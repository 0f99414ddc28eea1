local floor = math.floor
local count = 20000
local seed = 1

local function next_random()
  seed = seed * 16807 % 2147483647
  return seed
end

local function quicksort(a, low, high)
  local i, j = low, high
  local pivot = a[floor((low + high) / 2)]
  repeat
    while a[i] < pivot do i = i + 1 end
    while a[j] > pivot do j = j - 1 end
    if i <= j then
      a[i], a[j] = a[j], a[i]
      i = i + 1
      j = j - 1
    end
  until i > j
  if low < j then quicksort(a, low, j) end
  if i < high then quicksort(a, i, high) end
end

local numbers, sum = {}, 0
for _ = 1, io.read("*n") do
  for i = 1, count do
    numbers[i] = next_random() % 1000000
  end
  quicksort(numbers, 1, count)
  sum = sum + numbers[1] + numbers[floor(count / 3)] + numbers[count]
end
print(string.format("%d", sum))
