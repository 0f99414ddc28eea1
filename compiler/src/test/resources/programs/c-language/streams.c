/* The standard streams, formatting into strings, and the less common routines. */
#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>
#include <time.h>

int main(void) {
    char line[40], small[6];
    int first = fgetc(stdin);
    gets(line);
    puts(line);
    fputc(first, stdout);
    fputs("|\n", stdout);
    fflush(stdout);

    int whole = sprintf(line, "%5.2f/%-4d/%s", 2.5, 17, "end");
    int wanted = snprintf(small, sizeof small, "%d", 12345678);
    fprintf(stdout, "%d <%s> %d <%s>\n", whole, line, wanted, small);
    printf("%d %d\n", strcasecmp("Pascal", "PASCAL"), strcasecmp("a", "B") < 0);

    int counts[5] = {0};
    for (int c = 0; c < 256; c++) {
        counts[0] += !!isblank(c), counts[1] += !!isdigit(c), counts[2] += !!isgraph(c);
        counts[3] += !!islower(c), counts[4] += !!isupper(c);
    }
    for (int i = 0; i < 5; i++) printf("%d ", counts[i]);

    double half = 0.5;
    printf("\n%.6f %.6f %.6f\n", exp2(half), expm1(half), log1p(half));
    printf("%g %g %g %g\n", rint(half + 2), rint(half + 3), fmin(half, -2), copysign(half, -3));
    printf("%d %d\n", !!isfinite(half), !!isfinite(half / (half - 0.5)));
    printf("%d %d\n", time(NULL) > 1000000000, clock() >= 0);
    return 0;
}
