/* Preloaded, it gives the working folder the fault that $FAULT names. Files elsewhere are left alone. */

#define _GNU_SOURCE
#include <errno.h>
#include <linux/capability.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/syscall.h>
#include <unistd.h>

static int has_fault(const char *fault, int file)
{
    char link[32], path[4096] = "", folder[4096];
    snprintf(link, sizeof link, "/proc/self/fd/%d", file);
    return !strcmp(getenv("FAULT"), fault) && readlink(link, path, sizeof path - 1) > 0
           && getcwd(folder, sizeof folder) && !strncmp(path, folder, strlen(folder));
}

static int full(void) { return errno = ENOSPC, -1; }

ssize_t write(int file, const void *bytes, size_t count)
{
    /* The first bytes of each file still fit. */
    if (has_fault("full", file) || has_fault("kill", file)) {
        if (lseek(file, 0, SEEK_CUR) == 0) return syscall(SYS_write, file, bytes, count < 10 ? count : 10);
        if (has_fault("kill", file)) raise(SIGKILL);
        return full();
    }
    /* As on a network disk, which learns only later that there is no room. */
    return has_fault("late", file) ? (ssize_t)count : syscall(SYS_write, file, bytes, count);
}

int fsync(int file) { return has_fault("late", file) ? full() : syscall(SYS_fsync, file); }
int fdatasync(int file) { return fsync(file); }

/* Root gives up its right to write everywhere, so that permissions hold for whoever runs the tests. */
__attribute__((constructor)) static void respect_permissions(void)
{
    struct __user_cap_header_struct header = {_LINUX_CAPABILITY_VERSION_3, 0};
    struct __user_cap_data_struct rights[2] = {{0}};
    if (syscall(SYS_capget, &header, rights)) abort();
    rights[0].effective &= ~(1u << CAP_DAC_OVERRIDE);
    if (syscall(SYS_capset, &header, rights)) abort();
}
