/* string.h, ctype.h, stdlib.h and math.h. */
#include <assert.h>
#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

int printf(const char *, ...);

int main(int argc, char *argv[]) {
    char text[32] = "alpha", padded[6] = "xxxxx", *end, *copy;
    int exponent;
    double whole, minus = -1;

    assert(argc == 1 && argv[1] == NULL && strstr(argv[0], ".") != NULL);
    strncat(strcat(text, ", beta"), ";;gamma!", 7);
    strncpy(padded, "ab", 4);
    printf("%s %zu %d %c\n", text, strlen(text), padded[3], padded[4]);
    printf("%s|%s|%s|%s\n", strchr(text, 'b'), strrchr(text, 'm'), strstr(text, "ta"), strpbrk(text, ";,"));
    printf("%zu %zu %d %d\n", strspn(text, "lap"), strcspn(text, " "), !strchr(text, 'z'), !*strchr(text, 0));
    printf("%d %d %d\n", strcmp(text, "b") < 0, strncmp(text, "alps", 3), strcmp("\xe9", text) > 0);
    copy = strdup(text);
    for (char *word = strtok(copy, ",; "); word; word = strtok(NULL, ",; ")) printf("<%s>", word);
    free(copy);
    int counts[8] = {0};
    for (int c = -1; c < 256; c++) {
        counts[0] += !!isalpha(c), counts[1] += !!isalnum(c), counts[2] += !!ispunct(c);
        counts[3] += !!isspace(c), counts[4] += !!isxdigit(c), counts[5] += !!isprint(c);
        counts[6] += !!iscntrl(c), counts[7] += toupper(c) - tolower(c);
    }
    for (int i = 0; i < 8; i++) printf(" %d", counts[i]);
    printf("\n%d %d %ld %g\n", atoi(" -12x"), atoi("x"), atol("123456789012"), atof("1e-2z"));
    printf("%ld ", strtol("0x1Ag", &end, 0));
    printf("%s %ld ", end, strtol("99999999999999999999", NULL, 10));
    printf("%ld %g ", strtol("-zz", NULL, 36), strtod("2.5e+", &end));
    printf("%s %d %ld\n", end, abs(-4), labs(-5000000000));
    printf("%d ", rand());
    srand(42);
    printf("%d ", rand());
    printf("%d\n", rand() % 100);
    printf("%.6f %.6f %.6f %.6f %.6f\n", sin(1), atan2(1, 2), exp(1), log(10), pow(2, 0.5));
    printf("%g %g %g %g %g %g\n", floor(-1.5), ceil(-1.5), round(2.5), trunc(-2.7), fmod(7, -3), fabs(minus));
    printf("%g %g %g %g %ld\n", cbrt(27), hypot(3, 4), fmax(1, NAN), sqrtf(6.25), lround(-2.5));
    printf("%g %g ", frexp(48, &exponent), modf(-3.25, &whole));
    printf("%d %g %g\n", exponent, whole, ldexp(3, 4));
    printf("%d %d %f %f\n", isnan(sqrt(minus)) != 0, isinf(log(minus + 1)), sqrt(minus), minus / 0);
    return EXIT_SUCCESS;
}
