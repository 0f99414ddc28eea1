/* Each target is found once, and each operand is evaluated only if it must be. */
#include <stdbool.h>
#include <stdio.h>

struct pair { int a[2]; double b; };

int calls, total;
int next(void) { return calls++; }
int bump(void) { total += 100; return 1; }
void say(const char *s) { printf("%s ", s); }
void relay(void) { return say("relayed"); }
struct pair make(int n) { return (struct pair){{n, n + 1}, n / 2.0}; }
struct pair swapped(struct pair p) {
    struct pair q = {{p.a[1], p.a[0]}, -p.b};
    return q;
}
struct pair fibonacci(int n) {
    if (n == 0) return make(0);
    struct pair p = fibonacci(n - 1);
    return (struct pair){{p.a[1], p.a[0] + p.a[1]}};
}

int main(void) {
    int a[6] = {0}, *p = a, x = 5, y;
    char c = 127;
    short s = -32768;
    bool flag = false;
    double d = 0.5;
    struct pair one, two, list[3] = {{{0}}};

    a[next()] += 5;
    a[next()]++;
    y = a[next()]--;
    *++p <<= 3;
    *p++ |= 1;
    total += bump();
    printf("%d %d %d %d %d %d\n", a[0], a[1], a[2], y, calls, total);
    y = c++;
    printf("%d %d %d ", y, c, --s);
    c += 300;
    s /= 1.5;
    x %= 3L;
    printf("%d %d %d %d\n", c, s, x, y = 3.99);
    flag--;
    y = flag++;
    printf("%d %d %g ", y, flag, d++);
    printf("%g %d %d %d\n", d, 2 && 5, 0 || d, !d + !!7);
    y = (x && 6) + (0 && next()) + (x || next()) + (1 ? 0 : next());
    printf("%d %d %d\n", y, calls, (x = 9, x + 1));
    x > 3 ? say("big") : say("small");
    x && (say("and"), 0);
    (void)make(1);
    relay();
    one = two = make(3);
    one = swapped(one);
    list[next() - 3] = list[2] = x ? one : two;
    printf("%d %d %g %d\n", list[0].a[0], (one = two).a[0], swapped(swapped(make(7))).b, make(8).a[1]);
    printf("%d %zu %d\n", fibonacci(20).a[0], sizeof(x++, next()), x);
    printf("%d %d %d %d %ld\n", -7 / 2, -7 % 2, -8 >> 1, 1 << 31, ~5L ^ 1L << 35);
    printf("%d %d %zu %g\n", -1 < sizeof x, sizeof x - 5 > 0, (sizeof x - 5) / 3, sizeof x - 5.0);
    return 0;
}
