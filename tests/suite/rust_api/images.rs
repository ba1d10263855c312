//! Textures, pixel rectangles, framebuffer objects and accumulation.
