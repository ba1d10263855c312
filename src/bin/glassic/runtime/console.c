/* conio.h, and the console of windows.h. Escape sequences are written only to a terminal. */

#include <stdio.h>
#include <sys/ioctl.h>
#include <sys/uio.h>
#include <termios.h>
#include <unistd.h>

#include <compat/conio.h>
#include <compat/windows.h>

static struct termios saved_mode;

/* Returns whether there is a terminal to restore. */
static int take_single_keys(void)
{
    fflush(stdout);
    if (tcgetattr(STDIN_FILENO, &saved_mode) != 0) return 0;
    struct termios mode = saved_mode;
    mode.c_lflag &= ~(tcflag_t)(ICANON | ECHO);
    mode.c_iflag &= ~(tcflag_t)ICRNL;
    mode.c_cc[VMIN] = 1;
    tcsetattr(STDIN_FILENO, TCSANOW, &mode);
    return 1;
}

static int has_typed_bytes(void)
{
    int count = 0;
    ioctl(STDIN_FILENO, FIONREAD, &count);
    return count > 0;
}

static int next_byte(void)
{
    unsigned char byte;
    /* Not `read`, which the program may have defined for itself. */
    return readv(STDIN_FILENO, &(struct iovec){&byte, 1}, 1) == 1 ? byte : EOF;
}

/* The second half of an arrow key, or what followed a plain escape key. */
static int kept_key = EOF;

/* A terminal sends an arrow as ESC [ and a letter. Windows gives 224, and then the key's number. */
static int after_escape(void)
{
    enum { ESCAPE = 27, EXTENDED = 224 };
    if (!has_typed_bytes() || (kept_key = next_byte()) != '[' || !has_typed_bytes()) return ESCAPE;
    int letter = next_byte();
    kept_key = letter >= 'A' && letter <= 'D' ? "HPMK"[letter - 'A'] : letter;
    return EXTENDED;
}

/* On a terminal this passes by stdio, so the line end that scanf left there is not taken for a key. */
static int next_key(void)
{
    int key = kept_key;
    kept_key = EOF;
    if (key != EOF) return key;
    if (!take_single_keys()) return getchar();
    key = next_byte();
    key = key == '\033' ? after_escape() : key == 127 ? '\b' : key;
    tcsetattr(STDIN_FILENO, TCSANOW, &saved_mode);
    return key;
}

static int next_key_with_echo(void)
{
    int key = next_key();
    return key == EOF ? key : putchar(key);
}

static int is_key_waiting(void)
{
    if (kept_key != EOF) return 1;
    if (!take_single_keys()) return 0;
    int is_waiting = has_typed_bytes();
    tcsetattr(STDIN_FILENO, TCSANOW, &saved_mode);
    return is_waiting;
}

WEAK int getch(void) { return next_key(); }
WEAK int _getch(void) { return next_key(); }
WEAK int getche(void) { return next_key_with_echo(); }
WEAK int _getche(void) { return next_key_with_echo(); }
WEAK int kbhit(void) { return is_key_waiting(); }
WEAK int _kbhit(void) { return is_key_waiting(); }

static BOOL move_cursor(int column, int row) { return isatty(STDOUT_FILENO) && printf("\033[%d;%dH", row, column) > 0; }

WEAK void gotoxy(int column, int row) { move_cursor(column, row); }

WEAK void clrscr(void)
{
    if (move_cursor(1, 1)) fputs("\033[2J", stdout);
}

WEAK HANDLE GetStdHandle(DWORD which) { return which == STD_OUTPUT_HANDLE ? stdout : NULL; }

WEAK BOOL SetConsoleCursorPosition(HANDLE console, COORD position)
{
    return console && move_cursor(position.X + 1, position.Y + 1);
}

static void reset_colours(void) { fputs("\033[0m", stdout); }

WEAK BOOL SetConsoleTextAttribute(HANDLE console, WORD colours)
{
    static int is_reset_due;
    if (!console || !isatty(STDOUT_FILENO)) return FALSE;
    if (!is_reset_due) is_reset_due = atexit(reset_colours) == 0;
    /* A terminal numbers red and blue the other way round. */
    int colour = (colours & FOREGROUND_RED ? 1 : 0) | (colours & FOREGROUND_GREEN) | (colours & FOREGROUND_BLUE ? 4 : 0);
    return printf("\033[%dm", colour + (colours & FOREGROUND_INTENSITY ? 90 : 30)) > 0;
}

/* The answers that Windows gives to a program without a console window. */
WEAK HWND GetConsoleWindow(void) { return NULL; }
WEAK BOOL FreeConsole(void) { return TRUE; }

WEAK BOOL ShowWindow(HWND window, int how)
{
    (void)window, (void)how;
    return FALSE;
}
