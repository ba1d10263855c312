/* Windows' text mode in a page, in which a stream reads CRLF as LF. data_files.c passes each new stream through here.

   A stream that only reads gets a converted copy of its file. A file that may be written too is itself converted,
   since it lasts no longer than the page. */

#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "line_ends.h"

/* This permission, which no packed file has, marks a file that a text stream has created here. */
enum { WRITTEN_HERE = S_ISVTX };

static void replace_text(FILE *stream, const char *text, size_t size, int is_read_only)
{
    FILE *copy = is_read_only ? tmpfile() : stream;
    if (!copy || ftruncate(fileno(copy), 0) != 0) return;
    write_without_carriage_returns(copy, text, text + size);
    rewind(copy);
    if (is_read_only) dup2(fileno(copy), fileno(stream)), fclose(copy);
}

/* A stream that only appends cannot be read, and its file keeps the line ends that it has. */
static void convert(FILE *stream, const char *mode)
{
    struct stat status;
    if (fstat(fileno(stream), &status) != 0 || !S_ISREG(status.st_mode)) return;
    if (status.st_size == 0) {
        if (mode[0] != 'r') fchmod(fileno(stream), status.st_mode | WRITTEN_HERE);
        return;
    }
    size_t size = status.st_size;
    char *text = malloc(size);
    if (text && pread(fileno(stream), text, size, 0) == (ssize_t)size &&
        has_line_ends_of_windows(text, size, status.st_mode & WRITTEN_HERE))
        replace_text(stream, text, size, !strchr(mode, '+'));
    free(text);
}

FILE *_glassic_in_text_mode(FILE *stream, const char *mode, void *caller, int is_reopened)
{
    (void)caller, (void)is_reopened;
    int error = errno;
    if (stream && !strchr(mode, 'b')) convert(stream, mode);
    errno = error;
    return stream;
}

