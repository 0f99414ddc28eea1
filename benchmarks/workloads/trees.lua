local keys = 5000

local function insert(t, key)
  if not t then
    return { key = key, left = false, right = false }
  elseif key < t.key then
    t.left = insert(t.left, key)
  elseif key > t.key then
    t.right = insert(t.right, key)
  end
  return t
end

local function path_length(t, depth)
  if not t then
    return 0
  end
  return depth + path_length(t.left, depth + 1) + path_length(t.right, depth + 1)
end

local seed, total = 1, 0
for _ = 1, io.read("*n") do
  local root = false
  for _ = 1, keys do
    seed = (seed * 75 + 74) % 65537
    root = insert(root, seed)
  end
  total = total + path_length(root, 1)
end
print(string.format("%d", total))
