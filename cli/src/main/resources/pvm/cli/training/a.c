#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#define N 3

enum colour { RED, GREEN };
typedef struct node { int key; double weight; struct node *next; } node;
int table[N] = {1, 2, 3};

int f(int n) { return n < 2 || n > 9 ? 1 : n * f(n - 1); }

int main(void) {
  char word[8];
  int n = 0;
  node *p = malloc(sizeof(node));
  scanf("%d", &n);
  strcpy(word, "ab");
  for (int i = 0; i < N; i++) {
    switch (i) {
      case RED: p->key = table[i] << 1; break;
      default: p->weight = sqrt(f(i));
    }
  }
  do n--; while (n > 0);
  printf("%d %5.2f %s %c\n", p->key + (int) strlen(word), p->weight, word, 'x');
  free(p);
  return 0;
}
