/* Arrays whose lengths are known only at run time. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void multiply(int, int, int a[*][*], int b[*][*], int c[*][*]);

void multiply(int n, int m, int a[n][m], int b[m][n], int c[n][n]) {
    memset(c, 0, n * sizeof *c);
    for (int i = 0; i < n; i++)
        for (int j = 0; j < n; j++)
            for (int k = 0; k < m; k++) c[i][j] += a[i][k] * b[k][j];
}

int nested(int depth) {
    if (depth == 0) return 0;
    int mine[depth];
    for (int i = 0; i < depth; i++) mine[i] = depth;
    return nested(depth - 1) + mine[depth - 1];
}

int main(void) {
    int n = 2, m = 3;
    int a[n][m], b[m][n], c[2][n];
    typedef char Line[m++ + 2];
    Line line;
    double (*table)[m] = malloc(sizeof(double[n][m]));

    for (int i = 0; i < 2; i++)
        for (int j = 0; j < 3; j++) a[i][j] = b[j][i] = i + 2 * j;
    multiply(2, 3, a, b, c);
    printf("%d %d %d %d\n", c[0][0], c[0][1], c[1][0], c[1][1]);
    n = 100;
    printf("%zu %zu %zu %d\n", sizeof a, sizeof a[0], sizeof line, m);
    table[1][3] = 1.5;
    printf("%g %ld %ld\n", (*(table + 1))[3], &table[1][3] - &table[0][0], &a[2] - a);
    printf("%s %d\n", strcpy(line, "four"), nested(10));
    for (int size = 1; size < 4; size++) {
        struct { char tag; long value; } items[size];
        items[size - 1].value = size;
        printf("%zu %ld\n", sizeof items, items[size - 1].value);
    }
    free(table);
    return 0;
}
