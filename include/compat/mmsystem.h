/* Windows' multimedia clock, and its sound functions, which play nothing and say so once. */

#ifndef GLASSIC_MMSYSTEM_H
#define GLASSIC_MMSYSTEM_H

#include "windows.h"

#ifdef __cplusplus
extern "C" {
#endif

#define SND_SYNC 0
#define SND_ASYNC 1
#define SND_NODEFAULT 2
#define SND_MEMORY 4
#define SND_LOOP 8
#define SND_NOSTOP 0x10
#define SND_PURGE 0x40
#define SND_NOWAIT 0x2000
#define SND_ALIAS 0x10000
#define SND_FILENAME 0x20000

DWORD timeGetTime(void);

/* A name may be narrow or wide. */
BOOL PlaySoundA(const void *name, HMODULE module, DWORD flags);
BOOL sndPlaySoundA(const void *name, UINT flags);
DWORD mciSendStringA(const void *command, void *answer, UINT answer_size, HWND window);
#define PlaySound PlaySoundA
#define PlaySoundW PlaySoundA
#define sndPlaySound sndPlaySoundA
#define mciSendString mciSendStringA

#ifdef __cplusplus
}
#endif

#endif
