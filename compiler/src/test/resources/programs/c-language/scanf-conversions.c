/* The conversions, widths and results of scanf, and reading by characters and lines. */
#include <stdio.h>

int main(void) {
    int a = 0, b = 0, c = 0, used = 0, n;
    long big;
    short small;
    float f;
    double d, e;
    char word[20], rest[20], letter, line[8];

    n = scanf("%i %i %i", &a, &b, &c);
    printf("%d: %d %d %d\n", n, a, b, c);
    n = scanf("%2d%*2d%x %o,%hd %ld", &a, &b, &c, &small, &big);
    printf("%d: %d %d %d %d %ld\n", n, a, b, c, small, big);
    n = scanf("%f%lf %lg", &f, &d, &e);
    printf("%d: %g %g %g\n", n, f, d, e);
    n = scanf(" %3s%c%[a-f] %[^\n]", word, &letter, line, rest);
    printf("%d: %s %c %s [%s]\n", n, word, letter, line, rest);
    n = scanf("%d", &a);
    letter = getchar();
    printf("%d: %c\n", n, letter);
    ungetc('7', stdin);
    n = fscanf(stdin, "%d%%%n", &a, &used);
    printf("%d: %d %d\n", n, a, used);
    while (fgets(line, sizeof line, stdin)) printf("<%s>", line);
    printf("\n%d %d\n", feof(stdin) != 0, scanf("%s", word));

    printf("%d %d %d ", sscanf("", "%d", &a), sscanf("  ", " %c", &letter), sscanf("-", "%d", &a));
    printf("%d %d ", sscanf("1", "%d %d", &a, &b), sscanf("1;2", "%d,%d", &a, &b));
    n = sscanf("inf 0x1p4 ]x]", "%lf %lf %[]x]", &d, &e, word);
    printf("%d %g %g %s\n", n, d, e, word);
    return 0;
}
