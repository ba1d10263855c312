/* Windows' line ends in the bytes of a file. */

#include <stdio.h>
#include <string.h>

/* Windows writes each LF as CRLF, also in numbers that go to a text stream. Binary data with a lone LF was not
   written that way, nor was any that a text stream has written here, and their CRLF are two bytes of data. */
static int has_line_ends_of_windows(const char *text, size_t size, int is_written_here)
{
    if (!memmem(text, size, "\r\n", 2)) return 0;
    if (!memchr(text, '\0', size)) return 1;
    if (is_written_here) return 0;
    for (size_t at = 0; at < size; at++)
        if (text[at] == '\n' && (at == 0 || text[at - 1] != '\r')) return 0;
    return 1;
}

static void write_without_carriage_returns(FILE *file, const char *text, const char *end)
{
    for (const char *line_end; (line_end = memmem(text, end - text, "\r\n", 2)); text = line_end + 1)
        fwrite(text, 1, line_end - text, file);
    fwrite(text, 1, end - text, file);
}
