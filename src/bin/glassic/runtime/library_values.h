/* Follows each standard header that can define one of these, in a source that was written for Windows or
   macOS. Including those headers up front would break programs that use their names for other things. */

#ifdef GLASSIC_FOR_WINDOWS
#if defined EXIT_SUCCESS && !defined GLASSIC_HAS_RAND_MAX
#define GLASSIC_HAS_RAND_MAX
#undef RAND_MAX
#define RAND_MAX 0x7fff
#endif
#if defined _TIME_H && !defined GLASSIC_HAS_CLOCKS_PER_SEC
#define GLASSIC_HAS_CLOCKS_PER_SEC
#undef CLOCKS_PER_SEC
#define CLOCKS_PER_SEC ((clock_t)1000)
#endif
#endif

/* On both systems, <cmath> and <cstdlib> declare abs for every type outside std too. Here it would take an int. */
#if defined _GLIBCXX_BITS_STD_ABS_H && !defined GLASSIC_HAS_ABS
#define GLASSIC_HAS_ABS
using std::abs;
#endif
