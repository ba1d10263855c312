//! The constants of our `glut.h` and `freeglut.h`, as `build.rs` wrote them.

#![allow(dead_code, reason = "the headers have constants that only programs use")]

include!(concat!(env!("OUT_DIR"), "/glut_constants.rs"));
