package pvm.compiler.c;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pvm.compiler.Language;
import pvm.compiler.testing.Result;
import pvm.compiler.testing.Trial;

/** Faulty C is refused or trapped, with a message that names the fault and its place. */
class CMessagesTest {
  /** Each source is one line. The column is where the fault begins. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          unsigned x; => 1 => unsigned types are not supported
          x = 1u; => 5 => unsigned numbers are not supported
          x = k & 0xFFFFFFFF; => 9 => unsigned arithmetic is not supported
          uint32_t x; => 1 => 'uint32_t' is unsigned
          union u { int a; }; => 1 => a union is not supported
          int (*f)(int); => 7 => function pointers are not supported
          void f(int g(int)) {} => 12 => function pointers are not supported
          x = abs; => 5 => function pointers are not supported
          qsort(0, 0, 0, 0); => 1 => needs a function pointer
          `#define SQ(x) x * x` => 9 => function-like macros are not supported
          `#include <unistd.h>` => 10 => the header 'unistd.h' is not supported
          `#include <stdoi.h>` => 10 => did you mean 'stdio.h'?
          `#else` => 1 => #else has no #if
          `#if 1 +` => 1 => #if needs an expression of integers
          long double x; => 1 => long double is not supported
          struct s { int a : 3; }; => 18 => bit-fields are not supported
          int f(int a, ...) {} => 5 => variable number of arguments
          fopen("a", "r"); => 1 => 'fopen' is not supported
          char *c = (char *)&k; => 11 => a cast from 'int *' to 'char *' is not supported
          x = (long)&k; => 5 => a cast from 'int *' to 'long' is not supported
          printf("%d", 1.5); => 14 => '%d' needs 'int', but this is 'double'
          printf("%d", sizeof k); => 14 => use %zu
          printf("%s", k); => 14 => '%s' needs 'char *'
          printf("%*d", 1); => 8 => '%*d' has no argument
          printf("%d", 1, 2); => 17 => no conversion for this argument
          printf("%y"); => 8 => '%y' is not a conversion
          printf("100%"); => 8 => write %% for a percent sign
          scanf("%d", k); => 13 => & gives its address
          double d; scanf("%f", &d); => 23 => use %lf
          prinft("x"); => 1 => did you mean 'printf'?
          v[1] = 2; => 1 => declare it first, as in int v[10];
          doubel d; => 1 => did you mean 'double'?
          whlie (k) { k--; } => 1 => did you mean 'while'?
          struct s { int size; } v; v.sise; => 29 => did you mean 'size'?
          struct s { int a; } *p; p.a; => 25 => write ->a
          struct s { struct s inner; }; => 21 => 'struct s' has no size
          const int c = 1; c++; => 18 => 'c' is const
          const char *s = "a"; *s = 0; => 22 => is const
          int a[2], b[2]; a = b; => 17 => an array cannot be assigned to
          int *p = 5; => 10 => needs 'int *', but this is 'int'
          int a[2] = {1, 2, 3}; => 19 => too many values for 'int [2]'
          char s[2] = "abc"; => 13 => too many for 'char [2]'
          int a[2] = {[2] = 1}; => 14 => index 2 is outside 0..1
          int a[0]; => 7 => must be positive
          int a[1 << 20][1 << 20]; => 5 => this type is too large
          { static int s = k; } => 18 => must be a constant
          enum { A = 1 / 0 }; => 12 => division by zero: 1 / 0
          { int a; int a; } => 14 => 'a' is already declared
          int f(int); long f(int); => 18 => it was 'int f(int)'
          int f(int); f(1); => 13 => 'f' is declared but never defined
          abs(1, 2); => 8 => 'abs' takes 1 argument, but is given 2
          void f(void) { return 1; } => 23 => 'f' is void
          k = output(1); => 5 => has no value
          k = 1.5 % 2; => 9 => fmod gives the remainder
          switch (k) { case 1: case 1: ; } => 27 => already has a case for 1
          continue; => 1 => outside a loop
          goto nowhere; => 6 => unknown label 'nowhere'
          k = 09; => 5 => is octal
          k = 9223372036854775808; => 5 => too large
          puts("open); => 6 => not closed on its line
          """)
  void refuses(String source, int column, String message) {
    Result result = Trial.fragment(Language.C, source).run();
    assertThat(result.status()).as(result.err()).isEqualTo(1);
    assertThat(result.err()).contains(":1:" + column + ": error: ", message);
  }

  /** Each fault stands on the second line, after some output. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          int x = INT_MAX; x++; => integer overflow
          int x = INT_MIN; x = x / (k - 1); => integer overflow
          int x = INT_MIN; x = abs(x); => integer overflow
          long x = INT_MAX; int y = 65536; x = y * y; => integer overflow
          long x = 1L << 62; x *= 2; => integer overflow
          k = 3e9; => integer overflow
          k = 1 << (k + 32); => 32 is outside 0..31
          k = 5 % k; => division by zero
          int m[2][3]; m[0][3] = 1; => index 3 is outside 0..2
          int a[k + 3]; a[3] = 1; => index 3 is outside 0..2
          int a[k - 1]; => cannot have the length -1
          int *p = NULL; p[5000] = 1; => null pointer
          struct { int a[2000], b; } *p = 0; k = p->b; => null pointer
          char *s = NULL; printf("%s", s); => null pointer
          int *p = malloc(4); free(p); free(p); => double free
          int *p = malloc(8); free(p + 1); => the start of a block
          char s[4]; strcpy(s, "four"); => 5 bytes do not fit in an array of 4
          char s[4]; sscanf("four", "%s", s); => 5 bytes do not fit in an array of 4
          int a[3]; memset(a, 0, 16); => 16 bytes do not fit in an array of 12
          char *format = "%s"; printf(format, 1); => '%s' needs 'char *'
          void *p = &k; char *c = p; => reading its bytes as char is not supported
          assert(k > 0); => assertion failed: assert(k > 0)
          k = input(); => the input has ended
          """)
  void traps(String source, String message) {
    Result result = Trial.fragment(Language.C, "puts(\"before\");\n" + source).run();
    assertThat(result.status()).as(result.err()).isEqualTo(3);
    assertThat(result.out()).isEqualTo("before\n");
    assertThat(result.err()).contains(":2: run-time error: ", message);
  }
}
