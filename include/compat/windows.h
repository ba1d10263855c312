/* The part of Win32 that GLUT programs use: types, BMP structures, clocks, messages and bitmap fonts.
   `glassic run` and `glassic cc` link the functions into a program that calls them. */

#ifndef GLASSIC_WINDOWS_H
#define GLASSIC_WINDOWS_H

/* Windows' own header brings these in. */
#include <ctype.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#ifdef __cplusplus
extern "C" {
#endif

#define WINAPI
#define PASCAL
#ifndef CALLBACK
#define CALLBACK
#endif
#ifndef APIENTRY
#define APIENTRY
#endif
#define WINGDIAPI extern
#define CONST const
#define VOID void
#ifndef TRUE
#define TRUE 1
#endif
#ifndef FALSE
#define FALSE 0
#endif
#define MAX_PATH 260
#define TEXT(text) text

/* A Windows `long` has 32 bits, and file formats depend on that. */
typedef int BOOL, INT, LONG;
typedef unsigned int UINT, DWORD, ULONG, COLORREF;
typedef char CHAR, TCHAR;
typedef unsigned char BYTE, UCHAR, BOOLEAN;
typedef short SHORT;
typedef unsigned short WORD, USHORT;
typedef float FLOAT;
__extension__ typedef long long LONGLONG;
__extension__ typedef unsigned long long ULONGLONG;
typedef long LPARAM, LRESULT;
typedef unsigned long WPARAM;
typedef char *LPSTR, *PSTR, *LPTSTR;
typedef const char *LPCSTR, *LPCTSTR;
typedef wchar_t WCHAR, *LPWSTR;
typedef const wchar_t *LPCWSTR;
typedef BYTE *LPBYTE, *PBYTE;
typedef void *LPVOID, *PVOID, *HANDLE, *HWND, *HINSTANCE, *HMODULE, *HDC, *HGLRC, *HFONT, *HGDIOBJ;
typedef void (*PROC)(void);

typedef struct tagPOINT { LONG x, y; } POINT;
typedef struct tagRECT { LONG left, top, right, bottom; } RECT;
typedef struct _COORD { SHORT X, Y; } COORD;
typedef struct _SYSTEMTIME {
    WORD wYear, wMonth, wDayOfWeek, wDay, wHour, wMinute, wSecond, wMilliseconds;
} SYSTEMTIME;
typedef union _LARGE_INTEGER {
    __extension__ struct { DWORD LowPart; LONG HighPart; };
    LONGLONG QuadPart;
} LARGE_INTEGER;

#define LOWORD(value) ((WORD)(value))
#define HIWORD(value) ((WORD)((DWORD)(value) >> 16))
#define RGB(red, green, blue) ((COLORREF)((BYTE)(red) | (BYTE)(green) << 8 | (BYTE)(blue) << 16))
#define GetRValue(colour) ((BYTE)(colour))
#define GetGValue(colour) ((BYTE)((colour) >> 8))
#define GetBValue(colour) ((BYTE)((colour) >> 16))
#define ZeroMemory(start, size) memset(start, 0, size)
#define CopyMemory(to, from, size) memcpy(to, from, size)
#define UNREFERENCED_PARAMETER(name) ((void)(name))

/* BMP files */
#define BI_RGB 0
#define BI_RLE8 1
#define BI_RLE4 2
#define BI_BITFIELDS 3
#pragma pack(push, 2)
typedef struct tagBITMAPFILEHEADER {
    WORD bfType;
    DWORD bfSize;
    WORD bfReserved1, bfReserved2;
    DWORD bfOffBits;
} BITMAPFILEHEADER, *PBITMAPFILEHEADER, *LPBITMAPFILEHEADER;
#pragma pack(pop)
typedef struct tagBITMAPINFOHEADER {
    DWORD biSize;
    LONG biWidth, biHeight;
    WORD biPlanes, biBitCount;
    DWORD biCompression, biSizeImage;
    LONG biXPelsPerMeter, biYPelsPerMeter;
    DWORD biClrUsed, biClrImportant;
} BITMAPINFOHEADER, *PBITMAPINFOHEADER, *LPBITMAPINFOHEADER;
typedef struct tagRGBQUAD { BYTE rgbBlue, rgbGreen, rgbRed, rgbReserved; } RGBQUAD;
typedef struct tagRGBTRIPLE { BYTE rgbtBlue, rgbtGreen, rgbtRed; } RGBTRIPLE;
typedef struct tagBITMAPINFO {
    BITMAPINFOHEADER bmiHeader;
    RGBQUAD bmiColors[1];
} BITMAPINFO, *PBITMAPINFO, *LPBITMAPINFO;

/* Clocks */
void Sleep(DWORD milliseconds);
DWORD GetTickCount(void);
ULONGLONG GetTickCount64(void);
BOOL QueryPerformanceCounter(LARGE_INTEGER *count);
BOOL QueryPerformanceFrequency(LARGE_INTEGER *frequency);
void GetLocalTime(SYSTEMTIME *result);
void GetSystemTime(SYSTEMTIME *result);
#define GetCurrentTime() GetTickCount()

/* Messages go to standard error. A box is answered by its first button. */
#define MB_OK 0
#define MB_OKCANCEL 1
#define MB_ABORTRETRYIGNORE 2
#define MB_YESNOCANCEL 3
#define MB_YESNO 4
#define MB_RETRYCANCEL 5
#define MB_ICONERROR 0x10
#define MB_ICONSTOP 0x10
#define MB_ICONQUESTION 0x20
#define MB_ICONWARNING 0x30
#define MB_ICONEXCLAMATION 0x30
#define MB_ICONINFORMATION 0x40
#define IDOK 1
#define IDCANCEL 2
#define IDABORT 3
#define IDRETRY 4
#define IDIGNORE 5
#define IDYES 6
#define IDNO 7
#define HWND_DESKTOP ((HWND)0)
int MessageBoxA(HWND owner, LPCSTR text, LPCSTR caption, UINT type);
int MessageBoxW(HWND owner, LPCWSTR text, LPCWSTR caption, UINT type);
int MessageBox(HWND owner, LPCSTR text, LPCSTR caption, UINT type);
void OutputDebugStringA(LPCSTR text);
#define OutputDebugString OutputDebugStringA
BOOL Beep(DWORD frequency, DWORD milliseconds);
void ExitProcess(UINT status);

/* The console is the terminal, which is not the program's to hide or to free. */
#define STD_OUTPUT_HANDLE ((DWORD)-11)
#define FOREGROUND_BLUE 1
#define FOREGROUND_GREEN 2
#define FOREGROUND_RED 4
#define FOREGROUND_INTENSITY 8
#define SW_HIDE 0
#define SW_SHOW 5
HANDLE GetStdHandle(DWORD which);
HWND GetConsoleWindow(void);
BOOL ShowWindow(HWND window, int how);
BOOL FreeConsole(void);
BOOL SetConsoleTextAttribute(HANDLE console, WORD colours);
BOOL SetConsoleCursorPosition(HANDLE console, COORD position);

/* The screen and the pointer, through GLUT */
#define SM_CXSCREEN 0
#define SM_CYSCREEN 1
int GetSystemMetrics(int which);
int ShowCursor(BOOL is_shown);

/* Every font is one of GLUT's bitmap fonts, chosen by height and family. */
#define FW_NORMAL 400
#define FW_MEDIUM 500
#define FW_BOLD 700
#define ANSI_CHARSET 0
#define DEFAULT_CHARSET 1
#define OUT_DEFAULT_PRECIS 0
#define OUT_TT_PRECIS 4
#define CLIP_DEFAULT_PRECIS 0
#define DEFAULT_QUALITY 0
#define ANTIALIASED_QUALITY 4
#define DEFAULT_PITCH 0
#define FF_DONTCARE 0
#define FF_SWISS 0x20
#define SYSTEM_FONT 13
HFONT CreateFontA(int height, int width, int escapement, int orientation, int weight, DWORD italic,
                  DWORD underline, DWORD strike_out, DWORD character_set, DWORD precision, DWORD clipping,
                  DWORD quality, DWORD pitch, LPCSTR family);
#define CreateFont CreateFontA
HGDIOBJ GetStockObject(int which);
HGDIOBJ SelectObject(HDC context, HGDIOBJ font);
BOOL DeleteObject(HGDIOBJ font);
HDC wglGetCurrentDC(void);
BOOL wglUseFontBitmapsA(HDC context, DWORD first, DWORD count, DWORD first_list);
#define wglUseFontBitmaps wglUseFontBitmapsA
PROC wglGetProcAddress(LPCSTR name);

#ifdef __cplusplus
}

/* Visual Studio's projects take wide texts by default. */
extern "C++" inline int MessageBox(HWND owner, LPCWSTR text, LPCWSTR caption, UINT type)
{
    return MessageBoxW(owner, text, caption, type);
}
#endif

/* glassic puts this after a source that has WinMain and no main. */
#define GLASSIC_CALL_WIN_MAIN \
    int main(int count, char **words) \
    { \
        static char nothing[1]; \
        __argc = count; \
        __argv = words; \
        return WinMain(NULL, NULL, count > 1 ? words[1] : nothing, SW_SHOW); \
    }
__attribute__((weak)) int __argc;
__attribute__((weak)) char **__argv;

#include "mmsystem.h"

#endif
