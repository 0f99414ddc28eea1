/* The limit of a for loop is what it is at each test, however the program changes it. */
#include <stdio.h>

int global = 10;
void shrink(void) { global--; }

int main(void) {
    int n = 10, m = 10, k = 3, i, rounds = 0, *alias = NULL;

    for (i = 0; i < n - 1; i++) n--;
    printf("%d ", i);
    for (i = 0; i < n * 2; i++, n -= 1) {}
    printf("%d ", i);
    for (i = 0; i < global - 1; i++) shrink();
    printf("%d ", i);
    for (int round = 0; round < 2; round++) {
        for (i = 0; i < m - 1; i++)
            if (alias) --*alias;
        printf("%d ", i);
        alias = &m;
    }
    for (int outer = 0; outer < k + 1; outer++)
        for (i = 0; i < k - outer; i++) rounds++;
    printf("%d ", rounds);
    i = 0;
    goto inside;
    for (; i < k + 2; i++) {
    inside:
        rounds++;
    }
    printf("%d\n", rounds);
    return 0;
}
