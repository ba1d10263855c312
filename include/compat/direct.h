/* Also stands for io.h and process.h: MSVC's spellings of POSIX functions. */

#ifndef GLASSIC_DIRECT_H
#define GLASSIC_DIRECT_H

#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#define _access access
#define _chdir chdir
#define _getcwd getcwd
#define _getpid getpid
#define _mkdir(path) mkdir(path, 0777)

#endif
