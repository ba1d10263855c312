/* Linked into every program: opens a file that exists, though not as the program spells it, and
   answers the `system` commands of Windows. DATA_FOLDERS lists the folders of the sources.

   Nothing changes for a file that exists as it is spelled. */

#undef _FILE_OFFSET_BITS
#undef _FORTIFY_SOURCE
#ifndef _GNU_SOURCE
#define _GNU_SOURCE
#endif
#include <ctype.h>
#include <dirent.h>
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdio_ext.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/uio.h>
#include <unistd.h>

/* The program may have its own `read`, `access` or `index`, so libc's short names are avoided.
   A page has no loader, and there the linker puts our functions before libc's. */
#ifdef __wasm__
#define IN_LIBC(function) ({ extern __typeof__(function) __real_##function; __real_##function; })
#define BEFORE_LIBC(function) __wrap_##function
#define CALLER NULL
#else
#define IN_LIBC(function) ((__typeof__(&function))dlsym(RTLD_NEXT, #function))
#define BEFORE_LIBC(function) function
#define CALLER __builtin_return_address(0)
#endif

static int exists(const char *path) { return faccessat(AT_FDCWD, path, F_OK, 0) == 0; }

static int append(char path[PATH_MAX], const char *name, size_t length)
{
    size_t used = strlen(path);
    return snprintf(path + used, PATH_MAX - used, "/%.*s", (int)length, name) < (int)(PATH_MAX - used);
}

/* Adds the entry of the folder `path` that has this name, in any case if not in this one. */
static int descend(char path[PATH_MAX], const char *name, size_t length)
{
    size_t used = strlen(path);
    if (!append(path, name, length)) return 0;
    if (exists(path)) return 1;

    path[used] = '\0';
    DIR *folder = opendir(path);
    if (!folder) return 0;
    struct dirent *entry;
    while ((entry = readdir(folder)) && (strncasecmp(entry->d_name, name, length) || entry->d_name[length])) {}
    int is_found = entry && append(path, entry->d_name, length);
    closedir(folder);
    return is_found;
}

/* The last name need not exist if the file `is_new`. */
static int walk(char path[PATH_MAX], const char *folder, const char *names, int is_new)
{
    if (snprintf(path, PATH_MAX, "%s", folder) >= PATH_MAX) return 0;
    while (*(names += strspn(names, "/\\"))) {
        /* A name that was read from a file with CRLF line ends still has the CR. */
        size_t length = strcspn(names, "/\\\r");
        int is_last = !names[length] || names[length] == '\r';
        if (is_last) return length && (is_new ? append(path, names, length) : descend(path, names, length));
        if (!descend(path, names, length)) return 0;
        names += length;
    }
    return 0;
}

static const char *const folders[] = {".", DATA_FOLDERS NULL};

static int find_to_read(char path[PATH_MAX], const char *name)
{
    int is_on_authors_disk = (isalpha((unsigned char)name[0]) && name[1] == ':') || !strncmp(name, "/Users/", 7);
    if (name[0] == '/' && !is_on_authors_disk) return 0;

    /* Of a path on another machine, the longest ending that exists here is taken. */
    for (const char *rest = name; rest; rest = is_on_authors_disk ? strpbrk(rest + 1, "/\\") : NULL)
        for (const char *const *folder = folders; *folder; folder++)
            if (walk(path, *folder, rest, 0)) return 1;
    return 0;
}

/* A text in a source that is not UTF-8 may have stayed Latin-1, for GLUT's fonts. */
static int find_in_utf_8(char path[PATH_MAX], const char *name)
{
    char wide[PATH_MAX], *end = wide;
    for (const unsigned char *letter = (const unsigned char *)name; *letter && end < wide + PATH_MAX - 2; letter++) {
        if (*letter >= 0x80) *end++ = 0xC0 | *letter >> 6;
        *end++ = *letter >= 0x80 ? *letter & 0xBF : *letter;
    }
    *end = '\0';
    return strcmp(wide, name) && find_to_read(path, wide);
}

/* These are in text_streams.c, which only a program for Windows has. */
__attribute__((weak)) FILE *_glassic_in_text_mode(FILE *stream, const char *mode, void *caller, int is_reopened);
__attribute__((weak)) FILE *_glassic_inner_stream(FILE *stream);

/* The file goes into the first place that has the folders in its name, which for a bare name is the working folder.
   On Windows it replaces one whose name is in another case. */
static int find_to_create(char path[PATH_MAX], const char *name)
{
    for (const char *const *folder = folders; *folder && name[0] != '/'; folder++)
        if (walk(path, *folder, name, 1)) return (_glassic_in_text_mode && walk(path, *folder, name, 0)) || walk(path, *folder, name, 1);
    return 0;
}

enum use { READ, UPDATE, REPLACE };

/* What is added to a file has to be there when the program reads it again. */
static int find_to_use(char path[PATH_MAX], const char *name, enum use use)
{
    return (use != REPLACE && (find_to_read(path, name) || find_in_utf_8(path, name))) ||
           (use != READ && find_to_create(path, name));
}

/* Returns `name`, or `path` with a better spelling in it. */
static const char *respelled(char path[PATH_MAX], const char *name, enum use use)
{
    int error = errno;
    int is_better = name && *name && !exists(name) && find_to_use(path, name, use);
    errno = error;
    return is_better ? path : name;
}

static enum use use_of(const char *mode)
{
    return mode[0] == 'w' ? REPLACE : mode[0] == 'a' || strchr(mode, '+') ? UPDATE : READ;
}

static FILE *open_stream(const char *name, const char *mode, void *caller)
{
    char path[PATH_MAX];
    FILE *stream = IN_LIBC(fopen)(respelled(path, name, use_of(mode)), mode);
    return _glassic_in_text_mode ? _glassic_in_text_mode(stream, mode, caller, 0) : stream;
}

static FILE *reopen_stream(const char *name, const char *mode, FILE *stream, void *caller)
{
    char path[PATH_MAX];
    FILE *inner = _glassic_inner_stream ? _glassic_inner_stream(stream) : stream;
    if (!IN_LIBC(freopen)(respelled(path, name, use_of(mode)), mode, inner)) return NULL;
    if (_glassic_in_text_mode) _glassic_in_text_mode(inner, mode, caller, 1);
    if (inner != stream) __fpurge(stream), clearerr(stream);
    return stream;
}

/* C++ streams and image libraries come through `fopen` as well. */
WEAK FILE *BEFORE_LIBC(fopen)(const char *name, const char *mode) { return open_stream(name, mode, CALLER); }
WEAK FILE *BEFORE_LIBC(freopen)(const char *name, const char *mode, FILE *stream) { return reopen_stream(name, mode, stream, CALLER); }
#ifndef __wasm__
WEAK FILE *fopen64(const char *name, const char *mode) { return open_stream(name, mode, CALLER); }
WEAK FILE *freopen64(const char *name, const char *mode, FILE *stream) { return reopen_stream(name, mode, stream, CALLER); }
#endif

WEAK int BEFORE_LIBC(open)(const char *name, int flags, ...)
{
    char path[PATH_MAX];
    va_list rest;
    va_start(rest, flags);
    int permissions = flags & O_CREAT || (flags & O_TMPFILE) == O_TMPFILE ? va_arg(rest, int) : 0;
    va_end(rest);
    int is_writing = (flags & O_ACCMODE) != O_RDONLY || flags & O_CREAT;
    enum use use = flags & (O_TRUNC | O_EXCL) ? REPLACE : is_writing ? UPDATE : READ;
    return openat(AT_FDCWD, respelled(path, name, use), flags, permissions);
}

/* A program saves by writing a new file and renaming it, so these name the files that "w" would. */
WEAK int BEFORE_LIBC(remove)(const char *name)
{
    char path[PATH_MAX];
    return IN_LIBC(remove)(respelled(path, name, REPLACE));
}

WEAK int BEFORE_LIBC(rename)(const char *old_name, const char *new_name)
{
    char old_path[PATH_MAX], new_path[PATH_MAX];
    return IN_LIBC(rename)(respelled(old_path, old_name, REPLACE), respelled(new_path, new_name, REPLACE));
}

WEAK int BEFORE_LIBC(access)(const char *name, int mode)
{
    char path[PATH_MAX];
    return faccessat(AT_FDCWD, respelled(path, name, READ), mode, 0);
}

static int is_command(const char *line, const char *name)
{
    size_t length = strlen(name);
    return line && strncasecmp(line, name, length) == 0 && strchr(" >", line[length]);
}

WEAK int BEFORE_LIBC(system)(const char *line)
{
    if (is_command(line, "pause")) {
        if (!isatty(STDIN_FILENO)) return 0;
        fputs("Press Enter to continue . . . ", stderr);
        fflush(stdout);
        char typed[256];
        return readv(STDIN_FILENO, &(struct iovec){typed, sizeof typed}, 1) < 0;
    }
    if (is_command(line, "cls")) return isatty(STDOUT_FILENO) && fputs("\033[H\033[2J", stdout) < 0;
    /* These set the look of a console window, and a terminal keeps its own. */
    if (is_command(line, "color") || is_command(line, "title") || is_command(line, "chcp")) return 0;
#ifdef __wasm__
    if (!line) return 0;
    if (is_command(line, "clear")) return fputs("\033[H\033[2J", stdout) < 0;
    fprintf(stderr, "glassic: warning: a web page cannot run the command `%s`\n", line);
    /* This is the status of a shell that has not found the command. */
    return 127 << 8;
#else
    return IN_LIBC(system)(line);
#endif
}
