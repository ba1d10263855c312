/* Wide texts as UTF-8, whatever the locale. */

#include <stddef.h>

/* Cuts a text that does not fit. A null text is empty. */
static const char *as_utf_8(char *buffer, size_t size, const wchar_t *text)
{
    size_t used = 0;
    for (; text && *text && used + 4 < size; text++) {
        unsigned code = (unsigned)*text;
        int more = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
        buffer[used++] = (char)(more ? 0xFF80u >> more | code >> 6 * more : code);
        while (more--) buffer[used++] = (char)(0x80 | (code >> 6 * more & 0x3F));
    }
    buffer[used] = '\0';
    return buffer;
}
