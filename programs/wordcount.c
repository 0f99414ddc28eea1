/* Counts the words of its input in a binary search tree, and lists them in order. */
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define LONGEST 31

struct entry {
    char word[LONGEST + 1];
    int count;
    struct entry *before, *after;
};

void add(struct entry **place, const char *word) {
    while (*place) {
        int order = strcmp(word, (*place)->word);
        if (order == 0) {
            (*place)->count++;
            return;
        }
        place = order < 0 ? &(*place)->before : &(*place)->after;
    }
    *place = calloc(1, sizeof **place);
    strcpy((*place)->word, word);
    (*place)->count = 1;
}

void list_and_free(struct entry *tree) {
    if (!tree) return;
    list_and_free(tree->before);
    printf("%4d %s\n", tree->count, tree->word);
    list_and_free(tree->after);
    free(tree);
}

int main(void) {
    struct entry *tree = NULL;
    char word[LONGEST + 1];
    int length = 0, c;

    do {
        c = getchar();
        if (isalpha(c)) {
            if (length < LONGEST) word[length++] = tolower(c);
        } else if (length > 0) {
            word[length] = '\0';
            add(&tree, word);
            length = 0;
        }
    } while (c != EOF);
    list_and_free(tree);
    return 0;
}
