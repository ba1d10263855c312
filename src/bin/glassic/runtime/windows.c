/* The clocks, messages, sounds and fonts of windows.h and mmsystem.h. */

#include <errno.h>
#include <stdio.h>
#include <strings.h>
#include <time.h>

#include <GL/freeglut.h>
#include <compat/windows.h>

#include "wide_text.h"

enum { MILLION = 1000000, BILLION = 1000000000 };

static LONGLONG nanoseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (LONGLONG)now.tv_sec * BILLION + now.tv_nsec;
}

static void wait_for(DWORD milliseconds)
{
    struct timespec rest = {milliseconds / 1000, milliseconds % 1000 * MILLION};
    while (nanosleep(&rest, &rest) != 0 && errno == EINTR) {}
}

WEAK void Sleep(DWORD milliseconds) { wait_for(milliseconds); }
WEAK ULONGLONG GetTickCount64(void) { return nanoseconds() / MILLION; }
WEAK DWORD GetTickCount(void) { return nanoseconds() / MILLION; }
WEAK DWORD timeGetTime(void) { return nanoseconds() / MILLION; }

/* Windows counts ten million a second, and programs that keep a count in 32 bits expect no more. */
WEAK BOOL QueryPerformanceCounter(LARGE_INTEGER *count)
{
    count->QuadPart = nanoseconds() / 100;
    return TRUE;
}

WEAK BOOL QueryPerformanceFrequency(LARGE_INTEGER *frequency)
{
    frequency->QuadPart = BILLION / 100;
    return TRUE;
}

static SYSTEMTIME calendar_time(struct tm *(*split)(const time_t *, struct tm *))
{
    struct timespec now;
    struct tm it;
    clock_gettime(CLOCK_REALTIME, &now);
    split(&now.tv_sec, &it);
    return (SYSTEMTIME){it.tm_year + 1900, it.tm_mon + 1, it.tm_wday, it.tm_mday,
                        it.tm_hour,        it.tm_min,     it.tm_sec,  now.tv_nsec / MILLION};
}

WEAK void GetLocalTime(SYSTEMTIME *result) { *result = calendar_time(localtime_r); }
WEAK void GetSystemTime(SYSTEMTIME *result) { *result = calendar_time(gmtime_r); }

WEAK int MessageBoxA(HWND owner, LPCSTR text, LPCSTR caption, UINT type)
{
    (void)owner;
    fprintf(stderr, "%s: %s\n", caption && *caption ? caption : "Message", text ? text : "");
    switch (type & 0xF) {
    case MB_ABORTRETRYIGNORE: return IDABORT;
    case MB_YESNOCANCEL:
    case MB_YESNO: return IDYES;
    /* Retrying, with nobody there to mend the fault, would never end. */
    case MB_RETRYCANCEL: return IDCANCEL;
    default: return IDOK;
    }
}

WEAK int MessageBox(HWND owner, LPCSTR text, LPCSTR caption, UINT type) { return MessageBoxA(owner, text, caption, type); }

WEAK int MessageBoxW(HWND owner, LPCWSTR text, LPCWSTR caption, UINT type)
{
    char narrow_text[4096], narrow_caption[512];
    return MessageBoxA(owner, as_utf_8(narrow_text, sizeof narrow_text, text),
                       as_utf_8(narrow_caption, sizeof narrow_caption, caption), type);
}

WEAK void OutputDebugStringA(LPCSTR text) { fputs(text, stderr); }
WEAK void ExitProcess(UINT status) { exit(status); }

/* Reports success, because programs end when a sound fails. */
static BOOL stay_silent(const char *function)
{
    static int has_warned;
    if (!has_warned) fprintf(stderr, "glassic: warning: %s plays nothing, as glassic has no sound\n", function);
    has_warned = 1;
    return TRUE;
}

WEAK BOOL PlaySoundA(const void *name, HMODULE module, DWORD flags)
{
    (void)module, (void)flags;
    return !name || stay_silent("PlaySound");
}

WEAK BOOL sndPlaySoundA(const void *name, UINT flags) { return PlaySoundA(name, NULL, flags); }

WEAK DWORD mciSendStringA(const void *command, void *answer, UINT answer_size, HWND window)
{
    (void)command, (void)window;
    if (answer) memset(answer, 0, answer_size);
    return !stay_silent("mciSendString");
}

WEAK BOOL Beep(DWORD frequency, DWORD milliseconds)
{
    (void)frequency;
    wait_for(milliseconds);
    return stay_silent("Beep");
}

WEAK int GetSystemMetrics(int which)
{
    return which == SM_CXSCREEN ? glutGet(GLUT_SCREEN_WIDTH) : which == SM_CYSCREEN ? glutGet(GLUT_SCREEN_HEIGHT) : 0;
}

WEAK int ShowCursor(BOOL is_shown)
{
    static int count;
    count += is_shown ? 1 : -1;
    if (glutGetWindow()) glutSetCursor(count < 0 ? GLUT_CURSOR_NONE : GLUT_CURSOR_INHERIT);
    return count;
}

/* A font's handle is GLUT's name for it. The one device context holds the selected font. */
static HFONT selected_font = GLUT_BITMAP_9_BY_15;

WEAK HFONT CreateFontA(int height, int width, int escapement, int orientation, int weight, DWORD italic,
                       DWORD underline, DWORD strike_out, DWORD character_set, DWORD precision, DWORD clipping,
                       DWORD quality, DWORD pitch, LPCSTR family)
{
    (void)width, (void)escapement, (void)orientation, (void)weight, (void)italic, (void)underline;
    (void)strike_out, (void)character_set, (void)precision, (void)clipping, (void)quality, (void)pitch;
    int size = height ? abs(height) : 15;
    if (family && strncasecmp(family, "Courier", 7) == 0) return size < 15 ? GLUT_BITMAP_8_BY_13 : GLUT_BITMAP_9_BY_15;
    if (size > 21) return GLUT_BITMAP_TIMES_ROMAN_24;
    return size > 15 ? GLUT_BITMAP_HELVETICA_18 : size > 11 ? GLUT_BITMAP_HELVETICA_12 : GLUT_BITMAP_HELVETICA_10;
}

WEAK HGDIOBJ GetStockObject(int which) { return which == SYSTEM_FONT ? GLUT_BITMAP_9_BY_15 : NULL; }
WEAK BOOL DeleteObject(HGDIOBJ font) { return font != NULL; }
WEAK HDC wglGetCurrentDC(void) { return &selected_font; }

WEAK HGDIOBJ SelectObject(HDC context, HGDIOBJ font)
{
    (void)context;
    HGDIOBJ previous = selected_font;
    if (font) selected_font = font;
    return previous;
}

WEAK BOOL wglUseFontBitmapsA(HDC context, DWORD first, DWORD count, DWORD first_list)
{
    (void)context;
    for (DWORD index = 0; index < count; index++) {
        glNewList(first_list + index, GL_COMPILE);
        glutBitmapCharacter(selected_font, first + index);
        glEndList();
    }
    return TRUE;
}

WEAK PROC wglGetProcAddress(LPCSTR name) { return (PROC)glutGetProcAddress(name); }
