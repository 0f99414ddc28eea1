/* Untyped memory: allocation wrappers, generic containers, and the mem functions. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct base { long kind; };
struct named { struct base base; char name[16]; };
struct text { int length; char letters[]; };
struct mixed { char c; int i; double d; };
struct box { void *item; struct box *next; };

void *allocate(size_t bytes) {
    void *block = malloc(bytes);
    if (!block) exit(1);
    return memset(block, 0, bytes);
}

void swap(void *a, void *b, size_t bytes) {
    void *kept = allocate(bytes);
    memcpy(kept, a, bytes);
    memcpy(a, b, bytes);
    memcpy(b, kept, bytes);
    free(kept);
}

int main(void) {
    struct base *b = malloc(sizeof(struct named));
    struct text *t = malloc(sizeof *t + 12);
    int *guard = calloc(4, sizeof(int)), *grown = NULL, distance[2][3];
    struct mixed one = {'a', 1, 1.5}, two = {'b', 2, 2.5};
    struct box second = {"word", NULL}, first = {&one, &second};
    double x = 1.0;
    long bits;
    char bytes[4];

    strcpy(((struct named *)b)->name, "fifteen letters");
    strcpy(t->letters, "eleven char");
    printf("%s %s %zu %d\n", ((struct named *)b)->name, t->letters, sizeof *t, guard[3]);
    for (int n = 1; n <= 700; n++) {
        grown = realloc(grown, n * sizeof *grown);
        grown[n - 1] = n;
    }
    memmove(grown + 1, grown, 699 * sizeof(int));
    printf("%d %d %d\n", grown[0], grown[1], grown[699]);
    swap(&one, &two, sizeof one);
    swap(grown, grown + 699, sizeof(int));
    printf("%c %g %c %d\n", ((struct mixed *)first.item)->c, one.d, two.c, grown[0]);
    printf("%s %d %d\n", (char *)first.next->item, first.item == &one, first.item == &one.c);
    memset(distance, 0x3f, sizeof distance);
    memset(distance[1], -1, 6);
    printf("%d %d %d\n", distance[0][2], distance[1][0], distance[1][1]);
    memcpy(&bits, &x, sizeof x);
    memcpy(bytes, &(int){0x01020380}, 4);
    printf("%lx %d %d %d\n", bits, bytes[0], bytes[3], memcmp(distance[0], distance[1], 12) < 0);
    printf("%d %d\n", malloc(-1) == NULL, *(int *)distance == **distance);
    free(b);
    free(t);
    free(guard);
    free(grown);
    return 0;
}
