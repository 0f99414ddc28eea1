/* Numbers, characters, strings and their escapes. */
#include <stdio.h>
#include <string.h>

int main(void) <%
    char high = '\377', text<::> = "a\0b";
    const char *accented = "\xc3\xa9" "\u00e9" "é";
    long wide = -1;

    printf("%d %d %d %d %ld %ld\n", 017, 0x1F, 0Xff, 0, 2147483648, 0x7fffffffffffffffL);
    printf("%g %g %g %g %g %g %g\n", 1., .5, 1e3, 2.5E-2, 0x1.8p1, 1.5f, 010.5);
    printf("%d %d %d %d %d %d %d\n", '\a', '\b', '\f', '\n', '\r', '\t', '\v');
    printf("%d %d %d %d %d %d %d\n", '\\', '\'', '"', '\?', '\0', '\101', '\x41');
    printf("%d %d %d %d\n", high, high == '\xff', accented[0], L'a');
    printf("%zu %zu %zu %s\n", sizeof text, strlen(text), strlen(accented), accented);
    printf("%zu %zu %zu %zu\n", sizeof 2147483647, sizeof 2147483648, sizeof 1.0f, sizeof 1.0);
    printf("%ld %d %x\n", wide & 0xFFFFFFFF, (int)0x80000000, 0xDEADBEEF);
    printf("one \
line, " /* between */ "%c%c %s\n", "xyz"[1], 2["xyz"], __func__); // a comment \
    that goes on
    printf("\1012 \x4a-\"/* kept */\"\n");
%>
