/* Windows' min and max, which accept two different types. */

#ifndef GLASSIC_MINMAX_H
#define GLASSIC_MINMAX_H

#ifdef __cplusplus
/* Macros would break the standard library. Where std::min is visible and fits, it is preferred. */
template <class A, class B> inline __decltype(A() + B()) min(const A &a, const B &b) { return a < b ? a : b; }
template <class A, class B> inline __decltype(A() + B()) max(const A &a, const B &b) { return a > b ? a : b; }
#else
#define min(a, b) ((a) < (b) ? (a) : (b))
#define max(a, b) ((a) > (b) ? (a) : (b))
#endif

#endif
