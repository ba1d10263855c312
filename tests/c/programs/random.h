/* A seeded generator that gives the same numbers everywhere.
 *
 * C leaves open the order in which arguments are evaluated, so take numbers in statements of their own.
 */
#include <stdint.h>

static uint64_t random_state;

static inline uint32_t random_bits(void)
{
    random_state = random_state * 6364136223846793005u + 1442695040888963407u;
    uint64_t mixed = (random_state ^ random_state >> 31) * 0x9e3779b97f4a7c15u;
    return mixed >> 32;
}

static inline int below(int limit) { return random_bits() % limit; }

static inline double between(double low, double high) { return low + (high - low) * (random_bits() / 4294967296.0); }
