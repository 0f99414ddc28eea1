/* A NaN makes each comparison false but !=, so a jump cannot just take the opposite one. */
#include <stdio.h>

int main(void) {
    double zero = 0, values[] = {-1.5, 0, 2.75, 0, 0};
    values[3] = 1 / zero;
    values[4] = values[3] - values[3];
    for (int i = 0; i < 5; i++) {
        for (int j = 0; j < 5; j++) {
            double a = values[i], b = values[j];
            if (a == b) putchar('=');
            if (a != b) putchar('#');
            if (a < b) putchar('<');
            if (!(a <= b)) putchar('l');
            if (a > b) putchar('>');
            if (!(a >= b)) putchar('g');
            if (a + a * b > 1e300) putchar('i');
            putchar(' ');
        }
        if (i < 3) printf("%d %d", (int)values[i], (int)(values[i] * 40) >> i + 1);
        putchar('\n');
    }
    return 0;
}
