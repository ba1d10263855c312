/* Windows' text mode, in which a stream reads CRLF as LF. data_files.c passes each new stream through here.

   Only a file that has a CRLF is treated. If it is opened for reading, its descriptor is given a converted
   copy in memory, which works for every reader. A file that may be written too, and a pipe, cannot be copied,
   and get a stream that converts as it goes. */

#undef _FILE_OFFSET_BITS
#undef _FORTIFY_SOURCE
#ifndef _GNU_SOURCE
#define _GNU_SOURCE
#endif
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <sys/xattr.h>
#include <unistd.h>

#include "line_ends.h"

/* The program may have its own `read`, `write` or `close`, so those names are avoided. */

/* For C++, which asks the descriptor for its position. */
static ssize_t read_file(void *file, char *buffer, size_t size)
{
    /* A piece ends before each CR, so that the offset of every byte in it follows from the file's offset. */
    char piece[256];
    int descriptor = fileno(file);
    off_t offset = lseek(descriptor, 0, SEEK_CUR);
    ssize_t count = pread(descriptor, piece, sizeof piece, offset), length = 1;
    if (count <= 0 || size == 0) return count < 0 ? count : 0;
    int skipped = count > 1 && piece[0] == '\r' && piece[1] == '\n';
    while (skipped + length < count && (size_t)length < size && piece[skipped + length] != '\r') length++;
    memcpy(buffer, piece + skipped, length);
    lseek(descriptor, offset + skipped + length, SEEK_SET);
    return length;
}

/* A line that is written over another has to be as long as that one, so it gets its CR back. */
static ssize_t write_file(void *file, const char *text, size_t size)
{
    size_t done = 0;
    fflush(file);
    while (done < size) {
        const char *end = memchr(text + done, '\n', size - done);
        long length = (end ? end : text + size) - (text + done);
        if (length && syscall(SYS_write, fileno(file), text + done, length) != length) break;
        if (end && syscall(SYS_write, fileno(file), "\r\n", 2L) != 2) break;
        done += length + !!end;
    }
    return done;
}

static int seek_file(void *file, off64_t *offset, int origin)
{
    fflush(file);
    *offset = lseek(fileno(file), *offset, origin);
    return *offset < 0 ? -1 : 0;
}

static ssize_t read_byte(void *file, char *buffer, size_t size)
{
    clearerr(file);
    int byte = size ? getc(file) : EOF;
    if (byte == EOF) return ferror(file) ? -1 : 0;
    if (byte == '\r') {
        int next = getc(file);
        byte = next == '\n' ? next : (ungetc(next, file), byte);
    }
    *buffer = byte;
    return 1;
}

/* The streams that convert as they go, by their descriptors. */
enum { MOST_DESCRIPTORS = 4096 };
static struct { FILE *outer, *inner; } converting[MOST_DESCRIPTORS];

static int close_stream(void *inner)
{
    converting[fileno(inner)].outer = NULL;
    return fclose(inner);
}

static FILE *wrapped(FILE *inner, const char *mode, cookie_io_functions_t functions)
{
    int descriptor = fileno(inner);
    FILE *outer = descriptor < MOST_DESCRIPTORS ? fopencookie(inner, mode, functions) : NULL;
    if (!outer) return inner;
    /* With a buffer, glibc would count offsets in converted bytes. */
    setvbuf(outer, NULL, _IONBF, 0);
    outer->_fileno = descriptor;
    converting[descriptor].outer = outer;
    converting[descriptor].inner = inner;
    return outer;
}

/* The stream of libc's that `stream` reads from, or else `stream` itself. */
FILE *_glassic_inner_stream(FILE *stream)
{
    int descriptor = stream ? stream->_fileno : -1;
    int is_ours = descriptor >= 0 && descriptor < MOST_DESCRIPTORS && converting[descriptor].outer == stream;
    return is_ours ? converting[descriptor].inner : stream;
}

static void replace_by_copy(int descriptor, const char *text, const char *end)
{
    FILE *copy = fdopen(memfd_create("text", MFD_CLOEXEC), "w");
    if (!copy) return;
    write_without_carriage_returns(copy, text, end);
    if (fflush(copy) == 0 && !ferror(copy) && lseek(fileno(copy), 0, SEEK_SET) == 0) dup2(fileno(copy), descriptor);
    fclose(copy);
}

/* This attribute marks a file that a text stream has created here, without adding any CR. */
#define WRITTEN_HERE "user.glassic.unconverted"

/* Copies the rest of the file if it `is_read_only`. Returns whether it needs converting. */
static int convert(int descriptor, int is_read_only)
{
    struct stat status;
    off_t offset = is_read_only ? lseek(descriptor, 0, SEEK_CUR) : 0;
    if (fstat(descriptor, &status) != 0 || !S_ISREG(status.st_mode) || status.st_size <= offset) return 0;
    /* A descriptor for appending cannot be mapped. */
    char name[32];
    snprintf(name, sizeof name, "/proc/self/fd/%d", descriptor);
    int readable = openat(AT_FDCWD, name, O_RDONLY | O_CLOEXEC);
    char *text = mmap(NULL, status.st_size, PROT_READ, MAP_PRIVATE, readable < 0 ? descriptor : readable, 0);
    if (readable >= 0) syscall(SYS_close, readable);
    if (text == MAP_FAILED) return 0;
    int is_written_here = fgetxattr(descriptor, WRITTEN_HERE, NULL, 0) >= 0;
    int has_crlf = has_line_ends_of_windows(text + offset, status.st_size - offset, is_written_here);
    if (has_crlf && is_read_only) replace_by_copy(descriptor, text + offset, text + status.st_size);
    munmap(text, status.st_size);
    return has_crlf;
}

/* A Linux library reads binary files without a "b". The C++ library acts for the program. */
static int is_the_programs(void *caller)
{
    Dl_info own, other;
    return dladdr(converting, &own) && dladdr(caller, &other) &&
           (own.dli_fbase == other.dli_fbase || strstr(other.dli_fname, "c++.so"));
}

/* `stream` has just been opened. If it `is_reopened`, the program goes on with that very stream. */
FILE *_glassic_in_text_mode(FILE *stream, const char *mode, void *caller, int is_reopened)
{
    int error = errno, is_read_only = mode[0] == 'r' && !strchr(mode, '+');
    if (stream && !strchr(mode, 'b') && is_the_programs(caller)) {
        struct stat status;
        int descriptor = fileno(stream), is_empty = fstat(descriptor, &status) == 0 && status.st_size == 0;
        if (mode[0] != 'r' && is_empty)
            fsetxattr(descriptor, WRITTEN_HERE, "", 0, 0);
        else if (convert(descriptor, is_read_only) && !is_read_only && !is_reopened)
            stream = wrapped(stream, mode[0] == 'a' ? "a+" : "r+", (cookie_io_functions_t){read_byte, write_file, seek_file, close_stream});
    }
    errno = error;
    return stream;
}

static void convert_standard_input(void)
{
    struct stat status;
    if (fstat(STDIN_FILENO, &status) == 0 && (S_ISFIFO(status.st_mode) || S_ISSOCK(status.st_mode)))
        stdin = wrapped(stdin, "r", (cookie_io_functions_t){read_byte, NULL, NULL, close_stream});
    else
        convert(STDIN_FILENO, 1);
}

/* This runs before the C++ library starts, whose cin keeps the stdin that it finds. */
__attribute__((used, section(".preinit_array"))) static void (*const at_start)(void) = convert_standard_input;

/* The file streams of libstdc++ take only the descriptor from fopen, and move their bytes in these three
   members of std::__basic_file<char>. Its first field is the FILE. */
#define MEMBER(name) _ZNSt12__basic_fileIcE##name
#define QUOTED(name) #name
#define IN_LIBRARY(function) ((__typeof__(&function))dlsym(RTLD_NEXT, QUOTED(function)))

static FILE *converted(FILE **self)
{
    FILE *inner = _glassic_inner_stream(*self);
    return inner != *self ? inner : NULL;
}

WEAK long MEMBER(6xsgetnEPcl)(FILE **self, char *buffer, long size)
{
    FILE *inner = converted(self);
    if (!inner) return IN_LIBRARY(MEMBER(6xsgetnEPcl))(self, buffer, size);
    return (*self == stdin ? read_byte : read_file)(inner, buffer, size);
}

WEAK long MEMBER(6xsputnEPKcl)(FILE **self, const char *text, long size)
{
    FILE *inner = converted(self);
    return inner ? write_file(inner, text, size) : IN_LIBRARY(MEMBER(6xsputnEPKcl))(self, text, size);
}

WEAK long MEMBER(8xsputn_2EPKclS2_l)(FILE **self, const char *first, long first_size, const char *second, long second_size)
{
    long done = MEMBER(6xsputnEPKcl)(self, first, first_size);
    return done == first_size ? done + MEMBER(6xsputnEPKcl)(self, second, second_size) : done;
}
