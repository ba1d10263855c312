//! Menus, timers, cursors and subwindows.
