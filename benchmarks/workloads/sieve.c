#include <stdio.h>

#define LIMIT 50000

char is_prime[LIMIT + 1];

int main(void) {
  int rounds, primes = 0;
  scanf("%d", &rounds);
  for (int round = 0; round < rounds; round++) {
    for (int i = 2; i <= LIMIT; i++)
      is_prime[i] = 1;
    for (int i = 2; i <= LIMIT; i++) {
      if (is_prime[i]) {
        primes++;
        for (int multiple = i + i; multiple <= LIMIT; multiple += i)
          is_prime[multiple] = 0;
      }
    }
  }
  printf("%d\n", primes);
  return 0;
}
