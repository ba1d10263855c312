
/* `rand` and `random` with the numbers that they give on Linux, so that a page shows the same picture.
   Both take from one additive generator, in which each word is the sum of those 3 and 31 places before it. */

#include <stdint.h>

enum { LONG_LAG = 31, SHORT_LAG = 3, DISCARDED = 310 };

static uint32_t random_words[LONG_LAG];
static int next_word = -1;

static int next_random(void)
{
    uint32_t sum = random_words[next_word] += random_words[(next_word + LONG_LAG - SHORT_LAG) % LONG_LAG];
    next_word = (next_word + 1) % LONG_LAG;
    return sum >> 1;
}

static void seed_random(unsigned seed)
{
    /* The first words come from the "minimal standard" generator of Park and Miller. */
    int64_t word = seed ? (int32_t)seed : 1;
    for (int at = 0; at < LONG_LAG; at++) {
        random_words[at] = (uint32_t)word;
        word = (word * 16807 % INT32_MAX + INT32_MAX) % INT32_MAX;
    }
    next_word = SHORT_LAG;
    for (int count = 0; count < DISCARDED; count++) next_random();
}

WEAK int rand(void)
{
    if (next_word < 0) seed_random(1);
    return next_random();
}

WEAK long random(void) { return rand(); }
WEAK void srand(unsigned seed) { seed_random(seed); }
WEAK void srandom(unsigned seed) { seed_random(seed); }
