/* The flags, widths, precisions, sizes and results of printf. */
#include <float.h>
#include <limits.h>
#include <math.h>
#include <stdio.h>

int main(void) {
    const char *integers[] = {"[%d]", "[%5d]", "[%-5d]", "[%05d]", "[%+d]", "[% d]", "[%.3d]", "[%8.3d]",
                              "[%.0d]", "[%u]", "[%x]", "[%#X]", "[%#o]", "[%#010x]", "[%hd]", "[%hhu]"};
    const char *reals[] = {"[%f]", "[%.0f]", "[%#.0f]", "[%+08.2f]", "[%-9.1f]", "[%e]", "[%.0E]", "[%g]",
                           "[%.3G]", "[%#g]", "[%.17g]", "[%a]", "[%.1A]"};
    int numbers[] = {0, 42, -42, 70000, INT_MIN};
    double zero = 0, values[] = {0, -0.0, 0.5, 2.5, 0.125, 1.005, 9.9996, -1234567.0, 1e-5, 0.0001, 1e15,
                                 DBL_MIN / 4, 1 / zero, NAN};
    char buffer[8];
    int count;

    for (int i = 0; i < 5; i++, puts(""))
        for (int f = 0; f < 16; f++) printf(integers[f], numbers[i]);
    for (int i = 0; i < 14; i++, puts(""))
        for (int f = 0; f < 13; f++) printf(reals[f], values[i]);
    printf("%ld %lu %llx %zu %i\n", LONG_MIN, -1L, -2LL, sizeof buffer, 1);
    printf("[%*d] [%-*d] [%*d] [%.*f] [%.*s] [%.*d]\n", 4, 1, 4, 2, -4, 3, 1, 0.25, 2, "abc", -1, 0);
    printf("[%3c] [%-3c] [%5s] [%-5.1s] [%%] [%p]%n\n", 'a', 'b', "ab", "cd", NULL, &count);
    printf("%d %.25f %.0f\n", count, 0.1, 1e23);
    printf(" %d\n", printf("%s=%d", "n", printf("<%d>", 12)));
    count = snprintf(buffer, sizeof buffer, "%d", 1234567890);
    printf("%d %s %d\n", count, buffer, snprintf(NULL, 0, "%5s", ""));
    sprintf(buffer + sprintf(buffer, "%02d:", 7), "%02d", 5);
    fputs(buffer, stdout);
    count = putchar('\n');
    fprintf(stdout, "%d %d\n", count, puts("end"));
    fprintf(stderr, "to the %s stream\n", "other");
    return 0;
}
