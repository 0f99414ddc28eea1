/* One run reports each fault once, and none of their echoes. */
#include <stdio.h>

int main(void) {
    int total = 0
    struct missing lost;
    totl = lost.size;
    total += totl + lost.size;
    printf("%s\n", total);
    return 0;
}
