local limit = 50000
local is_prime, primes = { false }, 0

for _ = 1, io.read("*n") do
  for i = 2, limit do is_prime[i] = true end
  for i = 2, limit do
    if is_prime[i] then
      primes = primes + 1
      for multiple = i + i, limit, i do
        is_prime[multiple] = false
      end
    end
  end
end
print(primes)
