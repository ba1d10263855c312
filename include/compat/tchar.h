/* MSVC's generic text, which is always narrow here. */

#ifndef GLASSIC_TCHAR_H
#define GLASSIC_TCHAR_H

#define _TCHAR char
#define _T(text) text
#define _TEXT(text) text
#define _tmain main
#define _tWinMain WinMain
#define _tprintf printf
#define _stprintf sprintf
#define _tcslen strlen
#define _tcscpy strcpy
#define _tcscmp strcmp
#define _tfopen fopen

#endif
