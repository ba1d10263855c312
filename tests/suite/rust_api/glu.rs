//! GLU's quadrics, tessellator, NURBS, mipmaps and picking.
