/* One of the parts of freeglut's header, which some programs name. */

#include "freeglut.h"
