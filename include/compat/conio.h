/* Single keys from the terminal, and Turbo C's cursor functions. */

#ifndef GLASSIC_CONIO_H
#define GLASSIC_CONIO_H

#ifdef __cplusplus
extern "C" {
#endif

int getch(void);
int getche(void);
int kbhit(void);
int _getch(void);
int _getche(void);
int _kbhit(void);
void clrscr(void);
void gotoxy(int column, int row);

#ifdef __cplusplus
}
#endif

#endif
