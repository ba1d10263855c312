//! Primitives and the attributes of their vertices.

use crate::abi::prelude::*;

entry_points! {
    compiled glBegin(mode: GLenum) => |gl| gl.begin(typed(mode)?);
    vertex glEnd() => |gl| gl.end();
    vertex glVertex{[2 3 4] [s i f d]}() => |gl, values| gl.vertex(floats(values).to_vec4());
    vertex glColor{[3 4] [b ub s us i ui f d]}() => |gl, values| gl.color(normalized(values));
    vertex glNormal{[3] [b s i f d]}() => |gl, values| gl.normal(normalized(values));
    vertex glTexCoord{[1 2 3 4] [s i f d]}() => |gl, values| gl.tex_coord(floats(values));
    vertex glEdgeFlag(flag: GLboolean) => |gl| gl.edge_flag(flag != 0);
    vertex glEdgeFlagv(flag: In<GLboolean>) => |gl| gl.edge_flag(flag.array()? != [0]);
    compiled glRect{s i f d}(x1: T, y1: T, x2: T, y2: T) => |gl| gl.rect(floats([x1, y1]), floats([x2, y2]));
    compiled glRect{[s i f d] v}(v1: In<T>, v2: In<T>) => |gl| gl.rect(floats(v1.array::<2>()?), floats(v2.array::<2>()?));
}
