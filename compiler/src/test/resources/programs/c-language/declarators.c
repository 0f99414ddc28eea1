/* Every form of declarator, with typedefs that hide and are hidden. */
#include <stdio.h>

typedef int Row[3], *Cell, Binary(int, int);
typedef struct tree Tree;
struct tree { Tree *kids[2]; char label; };

extern int later[];
int tentative, tentative;
int tentative = 5;
Binary add;
int twice();
static inline long const volatile cube(register int (x)) { return (long)x * x * x; }

int grid[2][3] = {{1, 2, 3}, {4, 5, 6}};
int (*row(int i))[3] { return &grid[i]; }
int last(int m[static 1][3], int const rows) { return m[rows - 1][2]; }
int third(Row r) { return r[2] + (int)sizeof(r + 0); }
int peek(void) { return later[1]; }
int later[] = {7, 8, 9};

int old_style(a, s, b) char *s; int b; { return a + b + s[0]; }

int main() {
    Row *rows = grid;
    Cell cells[2] = {&grid[0][1], &grid[1][1]}, (*all)[2] = &cells;
    signed char tiny = -3;
    short int small = 40000 - 5000;
    long long int big = 1LL << 62;
    int long signed mixed = 4;
    char const *const words[] = {"one", "two"};
    Tree leaf = {{0}, 'l'}, root = {{&leaf, &root}, 'r'};

    printf("%d %d %d %d\n", (*row(1))[0], rows[1][2], *(*all)[1], last(grid, 2));
    printf("%d %d %lld %ld %s\n", tiny, small, big, mixed, words[1]);
    printf("%d %d %ld %d %d\n", add(2, 3), twice(21), cube(2000), tentative, third(grid[0]));
    printf("%c%c %d %d\n", root.kids[0]->label, root.kids[1]->label, peek(), old_style(1, "a", 2));
    {
        int Row = 6, Cell = 7;
        printf("%d\n", Row * Cell);
        {
            typedef double Row;
            extern int tentative;
            int add(int, int);
            Row * p = &(Row){2.5};
            printf("%.1f %d\n", *p, add(tentative, Cell));
        }
    }
    {
        struct tree { int other; } inner = {3};
        enum { Tree = 11 };
        printf("%d %d\n", inner.other, Tree);
    }
    printf("%zu %zu %zu %zu %zu\n", sizeof(Row), sizeof(int *[4]), sizeof(int (*)[4]),
           sizeof(Tree), sizeof(char[2][3][5]));
    printf("%zu %zu %zu %zu\n", sizeof(struct { char c; short s; char d; }),
           sizeof(struct { char c; double d; float f; }), sizeof "abc", sizeof 'a');
    return 0;
}

int add(int a, int b) { return a + b; }
int twice(int n) { return 2 * n; }
