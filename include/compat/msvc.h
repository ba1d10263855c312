/* The keywords and run-time library of Microsoft's compiler. glassic includes this in a source that
   does not compile without it. Where MSVC would end the program on a full buffer, the text is cut. */

#ifndef GLASSIC_MSVC_H
#define GLASSIC_MSVC_H

#include <ctype.h>
#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#define __cdecl
#define _cdecl
#define __stdcall
#define _stdcall
#define __fastcall
#define __declspec(attribute)
#define __forceinline __inline__
#define _inline __inline__
#define __int8 char
#define __int16 short
#define __int32 int
#define __int64 long long

#define _MAX_PATH 260
#define _TRUNCATE ((size_t)-1)
#define CLK_TCK CLOCKS_PER_SEC
#define _countof(array) (sizeof(array) / sizeof(array)[0])
#define __min(a, b) ((a) < (b) ? (a) : (b))
#define __max(a, b) ((a) > (b) ? (a) : (b))

#define _snprintf snprintf
#define _vsnprintf vsnprintf
#define printf_s printf
#define fprintf_s fprintf
#define strtok_s strtok_r
#define _strdup strdup
#define stricmp strcasecmp
#define _stricmp strcasecmp
#define strcmpi strcasecmp
#define _strcmpi strcasecmp
#define strnicmp strncasecmp
#define _strnicmp strncasecmp
#define _isnan __builtin_isnan
#define _finite __builtin_isfinite
#define _hypot __builtin_hypot
#define _itoa itoa
#define _ltoa ltoa
#define _strupr strupr
#define _strlwr strlwr
#define _strrev strrev

typedef int errno_t;

static __inline__ errno_t fopen_s(FILE **file, const char *path, const char *mode)
{
    *file = fopen(path, mode);
    return *file ? 0 : errno;
}

static __inline__ errno_t freopen_s(FILE **file, const char *path, const char *mode, FILE *stream)
{
    *file = freopen(path, mode, stream);
    return *file ? 0 : errno;
}

static __inline__ size_t fread_s(void *buffer, size_t size, size_t item_size, size_t count, FILE *file)
{
    return item_size && count <= size / item_size ? fread(buffer, item_size, count, file) : 0;
}

static __inline__ errno_t memcpy_s(void *buffer, size_t size, const void *from, size_t count)
{
    if (count > size) return ERANGE;
    memcpy(buffer, from, count);
    return 0;
}

static __inline__ errno_t localtime_s(struct tm *result, const time_t *moment)
{
    return localtime_r(moment, result) ? 0 : EINVAL;
}

static __inline__ int vsprintf_s(char *buffer, size_t size, const char *format, va_list values)
{
    int length = vsnprintf(buffer, size, format, values);
    return (size_t)length < size ? length : -1;
}

static __inline__ errno_t strncpy_s(char *buffer, size_t size, const char *text, size_t count)
{
    size_t length = strnlen(text, count), kept = length < size ? length : size - 1;
    if (size == 0) return EINVAL;
    memmove(buffer, text, kept);
    buffer[kept] = '\0';
    return kept == length ? 0 : ERANGE;
}

static __inline__ errno_t strcpy_s(char *buffer, size_t size, const char *text)
{
    return strncpy_s(buffer, size, text, strlen(text));
}

static __inline__ errno_t strcat_s(char *buffer, size_t size, const char *text)
{
    size_t used = strnlen(buffer, size);
    return strcpy_s(buffer + used, size - used, text);
}

static __inline__ char *gets_s(char *buffer, size_t size)
{
    if (!fgets(buffer, (int)size, stdin)) return NULL;
    buffer[strcspn(buffer, "\r\n")] = '\0';
    return buffer;
}

static __inline__ char *strrev(char *text)
{
    char *first = text, *end = text + strlen(text);
    for (; end - first > 1; first++) {
        char kept = *--end;
        *end = *first;
        *first = kept;
    }
    return text;
}

/* The C library of a web page has these two. */
#ifndef __wasm__
static __inline__ char *glassic_map_text(char *text, int (*map)(int))
{
    char *letter;
    for (letter = text; *letter; letter++) *letter = (char)map((unsigned char)*letter);
    return text;
}

static __inline__ char *strupr(char *text) { return glassic_map_text(text, toupper); }
static __inline__ char *strlwr(char *text) { return glassic_map_text(text, tolower); }
#endif

/* Only a decimal number gets a sign. */
static __inline__ char *itoa(int value, char *buffer, int radix)
{
    int is_negative = value < 0 && radix == 10, is_radix = radix >= 2 && radix <= 36;
    unsigned rest = is_negative ? 0u - (unsigned)value : (unsigned)value;
    char *end = buffer;
    for (; is_radix && (rest || end == buffer); rest /= (unsigned)radix)
        *end++ = "0123456789abcdefghijklmnopqrstuvwxyz"[rest % (unsigned)radix];
    if (is_negative) *end++ = '-';
    *end = '\0';
    return strrev(buffer);
}

static __inline__ char *ltoa(long value, char *buffer, int radix) { return itoa((int)value, buffer, radix); }

static __inline__ errno_t _itoa_s(int value, char *buffer, size_t size, int radix)
{
    char digits[34];
    return strcpy_s(buffer, size, itoa(value, digits, radix));
}

/* Reads from `text`, or else from `file`. Each %s, %c and %[ has the size of its buffer after the
   pointer, which becomes the conversion's width. */
static __inline__ int glassic_scan(const char *text, FILE *file, const char *format, va_list values)
{
    enum { MOST_TARGETS = 24, WIDTH_ROOM = 10 };
    void *to[MOST_TARGETS] = {0};
    char *plain = (char *)malloc(strlen(format) + MOST_TARGETS * WIDTH_ROOM + 1), *end = plain;
    int count = 0, result = EOF;
    if (!plain) return EOF;
    while (*format) {
        char *kind;
        unsigned long width;
        int is_stored;
        if ((*end++ = *format++) != '%') continue;
        is_stored = *format != '*' && *format != '%';
        if (is_stored && count == MOST_TARGETS) goto done;
        if (is_stored) to[count++] = va_arg(values, void *);
        if (*format == '*') *end++ = *format++;
        width = strtoul(format, &kind, 10);
        if (is_stored && *kind && strchr("sc[", *kind)) {
            unsigned size = va_arg(values, unsigned), room = *kind == 'c' ? size : size - 1;
            if (size == 0 || room == 0) goto done;
            if (width == 0) width = *kind == 'c' ? 1 : room;
            end += sprintf(end, "%u", width < room ? (unsigned)width : room);
            format = kind;
        }
        /* A set may hold a percent sign, and may start with its own closing bracket. */
        if (*kind == '[' && kind[1]) {
            const char *first = kind + 1 + (kind[1] == '^'), *last = *first ? strchr(first + 1, ']') : NULL;
            while (last && format < last) *end++ = *format++;
        } else if (*format == '%') {
            *end++ = *format++;
        }
    }
    *end = '\0';
#define GLASSIC_SIX(n) to[n], to[n + 1], to[n + 2], to[n + 3], to[n + 4], to[n + 5]
#define GLASSIC_TARGETS GLASSIC_SIX(0), GLASSIC_SIX(6), GLASSIC_SIX(12), GLASSIC_SIX(18)
    result = text ? sscanf(text, plain, GLASSIC_TARGETS) : fscanf(file, plain, GLASSIC_TARGETS);
done:
    free(plain);
    return result;
}

/* The body of a function whose `values` follow `format`. */
#define GLASSIC_RETURN_WITH_VALUES(call) \
    va_list values; \
    int result; \
    va_start(values, format); \
    result = call; \
    va_end(values); \
    return result

static __inline__ int scanf_s(const char *format, ...)
{
    GLASSIC_RETURN_WITH_VALUES(glassic_scan(NULL, stdin, format, values));
}

static __inline__ int fscanf_s(FILE *file, const char *format, ...)
{
    GLASSIC_RETURN_WITH_VALUES(glassic_scan(NULL, file, format, values));
}

static __inline__ int sscanf_s(const char *text, const char *format, ...)
{
    GLASSIC_RETURN_WITH_VALUES(glassic_scan(text, NULL, format, values));
}

static __inline__ int sprintf_s(char *buffer, size_t size, const char *format, ...)
{
    GLASSIC_RETURN_WITH_VALUES(vsprintf_s(buffer, size, format, values));
}

static __inline__ int _snprintf_s(char *buffer, size_t size, size_t count, const char *format, ...)
{
    GLASSIC_RETURN_WITH_VALUES(vsprintf_s(buffer, count < size ? count + 1 : size, format, values));
}

#ifdef __cplusplus
/* In C++ an array gives its own size. */
template <size_t N> int sprintf_s(char (&buffer)[N], const char *format, ...)
{
    GLASSIC_RETURN_WITH_VALUES(vsprintf_s(buffer, N, format, values));
}

template <size_t N> int vsprintf_s(char (&buffer)[N], const char *format, va_list values)
{
    return vsprintf_s(buffer, N, format, values);
}

template <size_t N> errno_t strncpy_s(char (&buffer)[N], const char *text, size_t count)
{
    return strncpy_s(buffer, N, text, count);
}

template <size_t N> errno_t strcpy_s(char (&buffer)[N], const char *text) { return strcpy_s(buffer, N, text); }
template <size_t N> errno_t strcat_s(char (&buffer)[N], const char *text) { return strcat_s(buffer, N, text); }
template <size_t N> char *gets_s(char (&buffer)[N]) { return gets_s(buffer, N); }
template <size_t N> errno_t _itoa_s(int value, char (&buffer)[N], int radix) { return _itoa_s(value, buffer, N, radix); }
#endif

#endif
