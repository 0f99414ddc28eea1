/* A recursive-descent calculator: it reads one expression a line, builds its tree on the heap,
   prints the tree as postfix code for a stack machine, and evaluates it. */
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>

typedef struct node {
    char operator; /* 0 for a number */
    int value;
    struct node *left, *right;
} Node;

static const char *next;

static Node *expression(void);

static Node *node(char operator, int value, Node *left, Node *right) {
    Node *made = malloc(sizeof *made);
    *made = (Node){operator, value, left, right};
    return made;
}

static char peek(void) {
    while (isspace(*next)) next++;
    return *next;
}

static void fail(const char *wanted) {
    printf("expected %s at: %s\n", wanted, next);
    exit(1);
}

/* factor = number | "(" expression ")" */
static Node *factor(void) {
    if (peek() == '(') {
        next++;
        Node *inner = expression();
        if (peek() != ')') fail("')'");
        next++;
        return inner;
    }
    if (!isdigit(peek())) fail("a number");
    int value = 0;
    while (isdigit(*next)) value = value * 10 + (*next++ - '0');
    return node(0, value, NULL, NULL);
}

/* term = factor { ("*" | "/") factor } */
static Node *term(void) {
    Node *left = factor();
    while (peek() == '*' || peek() == '/') {
        char operator = *next++;
        left = node(operator, 0, left, factor());
    }
    return left;
}

/* expression = term { ("+" | "-") term } */
static Node *expression(void) {
    Node *left = term();
    while (peek() == '+' || peek() == '-') {
        char operator = *next++;
        left = node(operator, 0, left, term());
    }
    return left;
}

/* Prints the code for a tree, frees the tree, and returns its value. */
static int run(Node *tree) {
    Node copy = *tree;
    free(tree);
    if (!copy.operator) {
        printf("ldc %d; ", copy.value);
        return copy.value;
    }
    int left = run(copy.left);
    int right = run(copy.right);
    switch (copy.operator) {
    case '+': printf("adi; "); return left + right;
    case '-': printf("sbi; "); return left - right;
    case '*': printf("mpi; "); return left * right;
    default:  printf("dvi; "); return left / right;
    }
}

int main(void) {
    char line[200];
    while (fgets(line, sizeof line, stdin)) {
        next = line;
        if (!peek()) continue;
        Node *tree = expression();
        if (peek()) fail("an operator");
        printf("=> %d\n", run(tree));
    }
    return 0;
}
