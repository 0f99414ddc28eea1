/* An index without bounds and one with them, in the same access. */
#include <stdio.h>

int grid[4][3];

int work(int rows[][3], int i, int j) {
    int *cell = &rows[i][j];
    rows[i - 1][j] = i * 10 + j;
    if (rows[i - 1][j] > rows[-1][j]) *cell += 100;
    return rows[i][j] + rows[i - 2][2 - j];
}

int main(void) {
    for (int i = 1; i < 3; i++)
        for (int j = 0; j < 3; j++) printf("%d ", work(grid + 1, i, j));
    printf("\n");
    fflush(stdout);
    return work(NULL, 2000, 0);
}
