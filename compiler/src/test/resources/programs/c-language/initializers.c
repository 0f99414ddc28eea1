/* Designators, braces left out, strings, compound literals and static values. */
#include <stdio.h>

struct point { int x, y; };
struct figure { char name[6]; struct point at[2]; double scale; };
struct link { int value; struct link *next; };

const int limit = 3;
int sparse[1000] = {[999] = 9, [10] = 1, 2};
int primes[] = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31,};
int *middle = &primes[5], *after = primes + 2;
char *names[] = {"ab", [3] = "cd"};
struct link ring[] = {{1, &ring[1]}, {2, ring}};
struct point *origin = &(struct point){.y = 4};
double ratio = 1 / 4 + 1.0 / 4;
void *anything = &ratio;

void show(struct figure f) {
    printf("%s %d %d %d %d %g\n", f.name, f.at[0].x, f.at[0].y, f.at[1].x, f.at[1].y, f.scale);
}

int sum(const int *a, int n) { return n ? *a + sum(a + 1, n - 1) : 0; }

int tick(void) {
    static int count = 10, *where = &count, history[3];
    return history[1] += ++*where;
}

int main(void) {
    struct point p = {7, 8};
    struct figure figures[] = {
        "flat", 1, 2, 3, 4, 0.5,
        {.scale = 2, .at[1] = p, .name = {'x', 'y'}},
        [3].at[0].y = 5, 6, 7, 8,
        [2] = {"mixed", {p, {.y = limit}}},
    };
    int matrix[][3] = {1, 2, 3, 4, [2] = {7}, [0][1] = 20};
    char exact[3] = "abc", rows[2][4] = {"hi", {"you"}}, braced[] = {"ok"};
    int scalar = {5}, again[3] = {1, 2, 3, [1] = 9};

    for (int i = 0; i < 4; i++) show(figures[i]);
    printf("%zu %d %d %d\n", sizeof matrix, matrix[0][1], matrix[1][1], sum(matrix[2], 3));
    printf("%.3s %s %s %zu %d %d\n", exact, rows[0], rows[1], sizeof braced, scalar, sum(again, 3));
    printf("%d %d %d %s %d\n", sum(sparse, 1000), *middle, after[-1], names[3], !names[1]);
    printf("%d %d %g\n", ring[0].next->next->value, origin->y, *(double *)anything);
    for (int round = 1; round <= 3; round++) {
        int fresh[2000] = {round}, table[12] = {1, 2, 3, 4, 5, round, 7, 8, 9, 10};
        fresh[1999] += round;
        table[11]++;
        printf("%d %d %d ", sum(fresh + 1990, 10), sum(table, 12), sum((int[]){round, 10}, 2));
        printf("%d\n", tick());
    }
    p = (struct point){p.y, p.x};
    printf("%d %d\n", p.x, p.y);
    return 0;
}
