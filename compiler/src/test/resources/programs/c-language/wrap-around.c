/* Without checks, int and long wrap around, as with gcc -fwrapv. */
#include <limits.h>
#include <stdio.h>

int main(void) {
    int hash = 5381, top = INT_MAX, before = top++;
    long seed = 1;
    for (const char *s = "wrap around"; *s; s++) hash = hash * 33 + *s;
    for (int i = 0; i < 3; i++) seed = seed * 6364136223846793005 + 1442695040888963407;
    printf("%d %d %d %d %ld\n", hash, before, top, -top, seed);
    return 0;
}
