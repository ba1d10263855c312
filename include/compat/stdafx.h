/* Stands in for a project's missing precompiled header, with what Visual Studio's wizard puts there. */

#include <stdio.h>

#include "tchar.h"
