/* Object-like macros and conditions. */
#include <iso646.h>
#include <limits.h>
  #  include "stdio.h"
#pragma once
#
#define WIDTH 3
#define AREA WIDTH * HEIGHT /* HEIGHT comes later */
#define HEIGHT (WIDTH \
                + 1)
#define forever for (;;)
#define NOTHING
#define SUM 1 + 2
#define whole long long

int self = 4;
#define self (self + 1)

#if 0
This isn't C, and "need not be: @ $
#if nested
#else
#error never
#endif
/*
#endif
*/
#elif defined WIDTH && !defined(DEPTH) && (AREA > 11 ? 1 : 1 / 0) && UNKNOWN == 0
#define CHOSEN "second"
#elif 1
#define CHOSEN "third"
#else
#define CHOSEN "last"
#endif

#ifndef INT_MAX
#error limits.h defines it
#endif
#if INT_MAX > 32767 && 'a' == 97 && -1 < 0 && __STDC_VERSION__ >= 199901L
#define BITS 32
#endif

int main(void) {
    whole n = 0;
    forever NOTHING if (++n == AREA and not 0) break;
    printf("%lld %d %d %s %d WIDTH\n", n, SUM * SUM, self, CHOSEN, BITS);
#undef WIDTH
#ifdef WIDTH
    puts("still defined");
#else
    int WIDTH = 10;
    printf("%d on line %d\n", HEIGHT, __LINE__);
#endif
    return 0;
}
