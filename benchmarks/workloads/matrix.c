#include <stdio.h>

#define N 100

double a[N][N], b[N][N], c[N][N];

void multiply(double a[N][N], double b[N][N], double c[N][N]) {
  for (int i = 0; i < N; i++) {
    for (int j = 0; j < N; j++) {
      double sum = 0;
      for (int k = 0; k < N; k++)
        sum += a[i][k] * b[k][j];
      c[i][j] = sum;
    }
  }
}

int main(void) {
  int rounds;
  double trace = 0;
  scanf("%d", &rounds);
  for (int round = 1; round <= rounds; round++) {
    for (int i = 0; i < N; i++) {
      for (int j = 0; j < N; j++) {
        a[i][j] = (i + j + 2 + round) % 7 / 4.0;
        b[i][j] = (i + 1) * (j + 1) % 5 / 2.0;
      }
    }
    multiply(a, b, c);
    for (int i = 0; i < N; i++)
      trace += c[i][i];
  }
  printf("%.3f\n", trace);
  return 0;
}
