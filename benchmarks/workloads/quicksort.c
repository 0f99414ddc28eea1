#include <stdio.h>

#define COUNT 20000

int numbers[COUNT];
int seed = 1;

int next_random(void) {
  seed = (long)seed * 16807 % 2147483647;
  return seed;
}

void quicksort(int a[], int low, int high) {
  int i = low, j = high;
  int pivot = a[(low + high) / 2];
  do {
    while (a[i] < pivot)
      i++;
    while (a[j] > pivot)
      j--;
    if (i <= j) {
      int kept = a[i];
      a[i] = a[j];
      a[j] = kept;
      i++;
      j--;
    }
  } while (i <= j);
  if (low < j)
    quicksort(a, low, j);
  if (i < high)
    quicksort(a, i, high);
}

int main(void) {
  int rounds;
  long sum = 0;
  scanf("%d", &rounds);
  for (int round = 0; round < rounds; round++) {
    for (int i = 0; i < COUNT; i++)
      numbers[i] = next_random() % 1000000;
    quicksort(numbers, 0, COUNT - 1);
    sum += numbers[0] + numbers[COUNT / 3 - 1] + numbers[COUNT - 1];
  }
  printf("%ld\n", sum);
  return 0;
}
