/* Switches of every shape, and jumps into and out of statements. */
#include <stdio.h>

enum colour { RED = -1, GREEN, BLUE = GREEN + 5, BLACK };

void copy(char *to, const char *from, int count) {
    int rounds = (count + 3) / 4;
    switch (count % 4) {
    case 0: do { *to++ = *from++;
    case 3:      *to++ = *from++;
    case 2:      *to++ = *from++;
    case 1:      *to++ = *from++;
            } while (--rounds > 0);
    }
}

const char *sparse(long n) {
    switch (n) {
    default: return "other";
    case -9000000000: return "low";
    case 1: case 100: case 10000: return "power";
    case 9000000000: return "high";
    case 'a': return "letter";
    }
}

int first_square_above(int n) {
    for (int i = 0;; i++)
        if (i * i > n) return i;
}

int main(void) {
    char buffer[12] = "";
    int i = 0;

    copy(buffer, "abcdefghij", 7);
    printf("%s %s %s %s %s\n", buffer, sparse(100), sparse(-9000000000), sparse(97), sparse(2));
    for (enum colour c = RED; c <= BLACK; c++) {
        switch (c) {
            int skipped;
        case RED: continue;
        case GREEN:
            switch (i) case 0: printf("inner ");
            skipped = 1;
            printf("%d ", skipped);
            break;
        case BLUE: printf("blue ");
        case BLACK: printf("dark ");
        }
        printf("%d\n", c);
    }
    switch (i) {}
    goto inside;
    while (i < 3) {
        printf("top ");
    inside:
        printf("%d ", i++);
    }
    do {
        if (i++ % 2) continue;
        if (i > 6) goto done;
        if (i) if (i == 0) puts("no"); else printf("even ");
    } while (1);
done:;
    printf("%d\n", first_square_above(50));
    return 7;
}
