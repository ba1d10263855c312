/* Also stands for fstream.h, iomanip.h and strstream.h: the streams from before namespaces. */

#ifndef GLASSIC_IOSTREAM_H
#define GLASSIC_IOSTREAM_H

#include <fstream>
#include <iomanip>
#include <iostream>

/* Not all of std, whose `vector`, `list` and `string` such programs define for themselves. */
using std::cerr;
using std::cin;
using std::clog;
using std::cout;
using std::endl;
using std::ends;
using std::flush;
using std::fstream;
using std::ifstream;
using std::ios;
using std::iostream;
using std::istream;
using std::ofstream;
using std::ostream;
using std::setfill;
using std::setiosflags;
using std::setprecision;
using std::setw;
using std::ws;

#endif
