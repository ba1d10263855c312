//! Primitives and the attributes of their vertices.

use super::textures::texture_unit;
use crate::abi::prelude::*;
use crate::model::state::Attribute;

entry_points! {
    compiled glBegin(mode: GLenum) => |gl| gl.begin(typed(mode)?);
    vertex glEnd() => |gl| gl.end();
    vertex glVertex{[2 3 4] [s i f d]}() => |gl, values| gl.vertex(floats(values).to_vec4());
    vertex glColor{[3 4] [b ub s us i ui f d]}() => |gl, values| gl.color(normalized(values));
    vertex glNormal{[3] [b s i f d]}() => |gl, values| gl.normal(normalized(values));
    vertex glTexCoord{[1 2 3 4] [s i f d]}() => |gl, values| gl.tex_coord(floats(values));
    vertex glMultiTexCoord[ARB]{[1 2 3 4] [s i f d]}(target: GLenum)
        => |gl, values| gl.attribute(Attribute::tex_coord(texture_unit(target)?), floats(values).to_vec4());
    vertex glSecondaryColor[EXT]{[3] [b ub s us i ui f d]}() => |gl, values| gl.secondary_color(normalized(values));
    vertex glFogCoord[EXT]{f d}(coord: T) => |gl| gl.fog_coord(coord.to_f32());
    vertex glFogCoord[EXT]{[f d] v}(coord: In<T>) => |gl| gl.fog_coord(coord.float()?);
    vertex glIndex{ub s i f d}(index: T) => |gl| gl.color_index(index.to_f32());
    vertex glIndex{[ub s i f d] v}(index: In<T>) => |gl| gl.color_index(index.float()?);
    vertex glEdgeFlag(flag: GLboolean) => |gl| gl.edge_flag(flag != 0);
    vertex glEdgeFlagv(flag: In<GLboolean>) => |gl| gl.edge_flag(flag.array()? != [0]);
    compiled glRect{s i f d}(x1: T, y1: T, x2: T, y2: T) => |gl| gl.rect(floats([x1, y1]), floats([x2, y2]));
    compiled glRect{[s i f d] v}(v1: In<T>, v2: In<T>) => |gl| gl.rect(floats(v1.array::<2>()?), floats(v2.array::<2>()?));
}
