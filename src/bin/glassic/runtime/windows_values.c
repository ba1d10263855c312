/* `rand`, `clock` and `fseek` with the values that they have on Windows. A source that was written for it calls
   these in place of libc's, and library_values.h gives it the constants that match. */

#include <stdio.h>
#include <time.h>

/* Microsoft's generator, so that a seed gives the picture that the author saw. Each thread has its own. */
static __thread unsigned random_state = 1;

WEAK void _glassic_srand(unsigned seed) { random_state = seed; }

WEAK int _glassic_rand(void)
{
    random_state = random_state * 214013 + 2531011;
    return random_state >> 16 & 0x7FFF;
}

static struct timespec start_time;

/* It runs before the program's own constructors, which may read the clock. */
__attribute__((constructor(101))) static void start_clock(void) { clock_gettime(CLOCK_MONOTONIC, &start_time); }

/* Milliseconds since the start, whether the program has worked or slept. */
WEAK clock_t _glassic_clock(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return ((now.tv_sec - start_time.tv_sec) * 1000000000LL + now.tv_nsec - start_time.tv_nsec) / 1000000;
}

/* The offset has 4 bytes, so `-size` goes back even if `size` is unsigned. */
WEAK int _glassic_fseek(FILE *file, long offset, int origin) { return fseek(file, (int)offset, origin); }
